#!/usr/bin/env bash
# Spark on two cores against two threads. Its start-up is the time that it takes over a tiny matrix.
. "$(dirname "$0")/common.sh"
"$PERMSAT" generate random --size 35 -o "$scratch/large.mtx"
"$PERMSAT" perm "$root/examples/c20.mtx" --spark 'local[2]' >/dev/null # Builds the module.
measure 600 c20 spark "$PERMSAT" perm "$root/examples/c20.mtx" --spark 'local[2]'
measure 600 random-35 spark "$PERMSAT" perm "$scratch/large.mtx" --spark 'local[2]'
mv "$scratch/out" "$scratch/on-spark"
measure 600 random-35 two-threads "$PERMSAT" perm "$scratch/large.mtx" --engine gray --threads 2
cmp "$scratch/out" "$scratch/on-spark"
