#!/usr/bin/env bash
# Saves a proof for each feature model, plain competition instance and small weighted formula of the test data, and gives
# it to the verified checker, which CAKE_SCPOG names.
. "$(dirname "$0")/common.sh"
export CML_HEAP_SIZE=4000 CML_STACK_SIZE=1000
for file in "$DATA"/cnf/feature-models/* "$DATA"/cnf/competition/*track1_* "$DATA"/cnf/misc/ganak_*; do
  measure 60 "${file##*/}" proof "$PERMSAT" count --lenient --threads 1 "$file" --proof "$scratch/proof.scpog"
  [[ -s $scratch/out ]] || continue
  # The checker refuses short comments, and a header that promises more clauses than there are.
  awk -v clauses="$(grep -c '^[^cp]*0[[:space:]]*$' "$file")" '
    /^p/ { print "p cnf", $3, clauses; next }
    /^c p show/ && !shown++ { print "c t pmc" }
    !/^c/ || /^c p show/' "$file" >"$scratch/formula.cnf"
  measure 300 "${file##*/}" cake_scpog "$CAKE_SCPOG" "$scratch/formula.cnf" "$scratch/proof.scpog"
  grep -q '^s VERIFIED' "$scratch/out" || { echo "NOT ACCEPTED: $file: $(<"$scratch/err")"; exit 1; }
done
