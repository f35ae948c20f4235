#!/usr/bin/env bash
# ddnnf against Ganak on every eighth competition instance, and two threads against one where one takes over 5 s.
# COMPETITION names a copy of msoos/model-counting-comp-2022. It needs bc.
. "$(dirname "$0")/common.sh"
limited() { (ulimit -t 20 && exec "$@"); }
export -f limited
# equal A B: each is an integer, a decimal or a fraction, of any length.
equal() {
  local a b c d
  IFS=/ read -r a b <<<"$1"
  IFS=/ read -r c d <<<"$2"
  [[ $(bc <<<"$a * ${d:-1} == $c * ${b:-1}") == 1 ]]
}
for track in ${TRACKS:-1 2 3 4}; do
  ours=0 theirs=0
  for number in $(seq -w 1 8 153); do
    file=$(echo "$COMPETITION"/*track"$track"*public/*_"$number".cnf.gz)
    [[ -f $file ]] && gunzip -c "$file" >"$scratch/formula.cnf" || continue
    name=${file##*/}
    measure 40 "$name" ganak bash -c 'limited "$@"' - "${PERMSAT_GANAK:-ganak}" --fast --prob 0 --mode $((1 - track % 2)) "$scratch/formula.cnf"
    other=$(sed -n 's/^c [so] exact arb \(int\|frac\) //p' "$scratch/out" | head -n 1)
    [[ -z $other ]] || theirs=$((theirs + 1))
    measure 40 "$name" one bash -c 'limited "$@"' - "$PERMSAT" count --threads 1 "$scratch/formula.cnf"
    [[ -s $scratch/out ]] || continue
    count=$(<"$scratch/out") ours=$((ours + 1))
    [[ -z $other ]] || equal "$count" "$other" || { echo "WRONG on $name"; exit 1; }
    if awk "BEGIN { exit $seconds <= 5 }"; then
      measure 40 "$name" two "$PERMSAT" count --threads 2 "$scratch/formula.cnf"
      [[ $(<"$scratch/out") == "$count" ]] || { echo "WRONG on $name with two threads"; exit 1; }
    fi
  done
  echo "track $track: ddnnf solves $ours, Ganak $theirs"
done
speedup two one 5
