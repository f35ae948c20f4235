#!/usr/bin/env bash
# `perm --digits` on Gaussian matrices, against the exact value and a plain loop in doubles. Compare the digits by eye.
. "$(dirname "$0")/common.sh"
javac -d "$scratch" "$root/tests/benchmarks/Glynn.java"
for input in '26 real' '24 complex'; do
  java -cp "$scratch" Glynn "${input% *}" "${input#* }" >"$scratch/matrix.csv"
  for digits in 10 17; do
    measure 60 "$input" "digits-$digits" "$PERMSAT" perm --threads 1 --digits $digits "$scratch/matrix.csv"
    cat "$scratch/out"
  done
  measure 60 "$input" doubles java -cp "$scratch" Glynn "$scratch/matrix.csv"
  cat "$scratch/out"
  measure 300 "$input" exact "$PERMSAT" perm --threads 1 "$scratch/matrix.csv"
  sed -E 's/([0-9]{30})[0-9]*/\1.../g' "$scratch/out"
done
speedup digits-10 exact
