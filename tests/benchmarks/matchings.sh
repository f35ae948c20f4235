#!/usr/bin/env bash
# ddnnf against D4 and DSharp on pairwise formulas, and on C60 under every encoding.
. "$(dirname "$0")/common.sh"
count() { # MATRIX ENCODING CONTENDER
  "$PERMSAT" encode --pattern "$DATA/matrices/$1" --encoding "$2" -o "$scratch/formula.cnf"
  measure 60 "$1" "$3" "$PERMSAT" count --threads 1 "$scratch/formula.cnf"
  expect "$DATA/matrices/expected.tsv" "$1" pattern 3
}
for encoding in bitwise sequential ladder modulo-totalizer iterative-totalizer; do
  count fullerenes/c60.mtx $encoding $encoding
done
for matrix in families/ones{12,14}.txt fullerenes/c60.mtx suitesparse/{can_61,curtis54,ibm32}.mtx \
  sparse/{n30-c5.1,n40-c4.3,n40-c5.1,n50-c4.3}.mtx; do
  count "$matrix" pairwise ddnnf
  measure 60 "$matrix" d4 "${PERMSAT_D4:-d4}" -mc "$scratch/formula.cnf"
  measure 60 "$matrix" dsharp "${PERMSAT_DSHARP:-dsharp}" "$scratch/formula.cnf"
done
speedup ddnnf 'd4|dsharp'
