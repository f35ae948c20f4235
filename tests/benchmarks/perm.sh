#!/usr/bin/env bash
# `perm` with no flags, on both cores.
. "$(dirname "$0")/common.sh"
"$PERMSAT" generate paper -o "$scratch/paper"
measure 600 paper-dense-and-similar auto "$PERMSAT" perm --memory 8G "$scratch"/paper/{dense,similar}/*
"$PERMSAT" generate dense --size 1000 --flips 1.1 -o "$scratch/dense.mtx"
measure 60 dense-1000 auto "$PERMSAT" perm --memory 8G "$scratch/dense.mtx"
"$PERMSAT" generate band --size 10000 -o "$scratch/band.mtx"
measure 60 tridiagonal-10000 auto "$PERMSAT" perm --memory 8G "$scratch/band.mtx"
cd "$DATA/matrices"
for matrix in suitesparse/{can_61,bcsstk01,can_96}.mtx fullerenes/* sparse/*; do
  permanent 60 "$matrix" auto --memory 8G
done
for matrix in structured/*.{mtx,txt}; do
  measure 60 "$matrix" auto "$PERMSAT" perm --memory 8G "$matrix"
  expect structured/expected.tsv "${matrix#*/}" exact 3
done
for matrix in networks/*.mtx; do
  measure 120 "$matrix" auto "$PERMSAT" perm --memory 8G --pattern "$matrix"
done
"$PERMSAT" generate grid --size 60 -o "$scratch/grid.mtx"
measure 60 grid-60 auto "$PERMSAT" perm --memory 8G "$scratch/grid.mtx"
"$PERMSAT" generate band --size 1000000 -o "$scratch/band.mtx"
measure 60 tridiagonal-1000000 auto "$PERMSAT" perm --memory 8G "$scratch/band.mtx"
