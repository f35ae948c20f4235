#!/usr/bin/env bash
# ddnnf on every formula of the test data, and D4 on the plain ones.
. "$(dirname "$0")/common.sh"
while IFS=$'\t' read -r file type _; do
  measure 60 "$file" ddnnf "$PERMSAT" count --threads 1 --lenient "$DATA/cnf/$file"
  if [[ $type == mc ]]; then
    expect "$DATA/cnf/expected.tsv" "$file" exact 4
    measure 60 "$file" d4 "${PERMSAT_D4:-d4}" -mc "$DATA/cnf/$file"
  fi
done < <(tail -n +2 "$DATA/cnf/expected.tsv")
awk -F'\t' '$5 == "ok" || $2 == "ddnnf"' "$scratch/rows" >"$scratch/finished" && mv "$scratch/finished" "$scratch/rows"
speedup ddnnf d4 1
