#!/usr/bin/env bash
# Time and peak memory of encoding the 200 x 200 matrix of ones.
. "$(dirname "$0")/common.sh"
awk 'BEGIN { for (i = 0; i < 200; i++) { for (j = 0; j < 200; j++) printf "1 "; print "" } }' >"$scratch/ones.txt"
for encoding in pairwise bitwise sequential ladder modulo-totalizer iterative-totalizer; do
  measure 60 ones200 $encoding "$PERMSAT" encode "$scratch/ones.txt" --encoding $encoding
done
