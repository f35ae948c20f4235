#!/usr/bin/env bash
# `count` against Ganak and `compile` against D4, on the odd-numbered plain competition instances that some tool is
# published to finish. COMPETITION names a copy of msoos/model-counting-comp-2022; NUMBERS may name fewer instances.
. "$(dirname "$0")/common.sh"
run() { measure 40 "$number" "$1" bash -c 'limited "$@"' - "${@:2}"; }
formula=$scratch/formula.cnf
published=$DATA/cnf/competition/track1-published-times.tsv
for number in ${NUMBERS:-$(awk -F'\t' 'NR > 1 && $4 $5 != "--" { printf "%03d\n", $1 }' "$published")}; do
  file=$(echo "$COMPETITION"/*track1*public/*_"$number".cnf.gz)
  [[ -f $file ]] && gunzip -c "$file" >"$formula" || continue
  run ganak "${PERMSAT_GANAK:-ganak}" --fast --prob 0 "$formula"
  sed -n 's/^c [so] exact arb int //p' "$scratch/out" >"$scratch/counts"
  run count "$PERMSAT" count --threads 1 "$formula"
  cat "$scratch/out" >>"$scratch/counts"
  run d4 "${PERMSAT_D4:-d4}" -dDNNF "$formula" -out="$scratch/circuit.nnf"
  run compile "$PERMSAT" compile --threads 1 "$formula" -o "$scratch/circuit.nnf"
  [[ $seconds == 40 ]] || "$PERMSAT" count "$scratch/circuit.nnf" >>"$scratch/counts"
  (($(sort -u "$scratch/counts" | wc -l) <= 1)) || { echo "WRONG on $number"; exit 1; }
done
awk -F'\t' '$5 == "ok" { solved[$2]++ } END { for (tool in solved) print tool, "solves", solved[tool] }' "$scratch/rows"
