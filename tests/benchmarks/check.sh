#!/usr/bin/env bash
# `check` on matrices, on both cores, with no other counter installed. A check that does not agree counts as its cap.
. "$(dirname "$0")/common.sh"
"$PERMSAT" generate paper -o "$scratch/paper"
measure 1800 paper-dense-and-similar quick "$PERMSAT" check --quick "$scratch"/paper/{dense,similar}/*
echo "$(grep -c '^agree' "$scratch/out") agree"
cd "$DATA/matrices"
for matrix in suitesparse/can_24.mtx dense/n70-c1.0.txt; do
  measure 60 "$matrix" default "$PERMSAT" check --pattern "$matrix"
done
for matrix in suitesparse/{bcsstk01,can_96}.mtx; do
  measure 120 "$matrix" quick "$PERMSAT" check --quick --timeout 60 --pattern "$matrix"
done
for matrix in fullerenes/c100.mtx networks/{494_bus,bcspwr05}.mtx sparse/*; do
  measure 60 "$matrix" quick "$PERMSAT" check --quick --pattern "$matrix"
done
