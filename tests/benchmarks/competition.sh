#!/usr/bin/env bash
# ddnnf against Ganak on every eighth competition instance, and two threads against one where one takes over 5 s.
# COMPETITION names a copy of msoos/model-counting-comp-2022. It needs bc.
. "$(dirname "$0")/common.sh"
for track in ${TRACKS:-1 2 3 4}; do
  ours=0 theirs=0
  for number in $(seq -w 1 8 153); do
    file=$(echo "$COMPETITION"/*track"$track"*public/*_"$number".cnf.gz)
    [[ -f $file ]] && gunzip -c "$file" >"$scratch/formula.cnf" || continue
    name=${file##*/}
    measure 40 "$name" ganak bash -c 'limited "$@"' - "${PERMSAT_GANAK:-ganak}" --fast --prob 0 --mode $((1 - track % 2)) "$scratch/formula.cnf"
    other=$(sed -n 's/^c [so] exact arb \(int\|frac\) //p' "$scratch/out" | head -n 1)
    [[ -z $other ]] || theirs=$((theirs + 1))
    peer=$processor
    measure 40 "$name" one bash -c 'limited "$@"' - "$PERMSAT" count --threads 1 "$scratch/formula.cnf"
    [[ -s $scratch/out ]] || continue
    count=$(<"$scratch/out") ours=$((ours + 1))
    [[ -z $other ]] || equal "$count" "$other" || { echo "WRONG on $name"; exit 1; }
    [[ -z $other ]] || echo "$processor $peer" >>"$scratch/pairs"
    if awk "BEGIN { exit $seconds <= 5 }"; then
      measure 40 "$name" two "$PERMSAT" count --threads 2 "$scratch/formula.cnf"
      [[ $(<"$scratch/out") == "$count" ]] || { echo "WRONG on $name with two threads"; exit 1; }
    fi
  done
  echo "track $track: ddnnf solves $ours, Ganak $theirs"
done
awk '$1 > 2 || $2 > 2 { sum += log($2 / $1); n++ }
  END { if (n) printf "in processor time ddnnf is %.2fx as fast as Ganak, over %d inputs\n", exp(sum / n), n }' "$scratch/pairs"
speedup two one 5
