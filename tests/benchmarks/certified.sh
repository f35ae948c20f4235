#!/usr/bin/env bash
# `certified` against `compile` on the test data, and its share of the competition slice that `count` solves.
# COMPETITION names a copy of msoos/model-counting-comp-2022; without it the second part is left out.
. "$(dirname "$0")/common.sh"
"$PERMSAT" generate fullerene --size 60 | "$PERMSAT" encode - -o "$scratch/c60.cnf"
for file in ${FORMULAS-"$DATA"/cnf/feature-models/* "$DATA"/cnf/competition/*track1_0[0-9][3-9]* "$DATA"/cnf/competition/*track1_0[1-9]1* "$scratch/c60.cnf"}; do
  measure 60 "${file##*/}" compile "$PERMSAT" compile --threads 1 "$file" -o /dev/null
  measure 60 "${file##*/}" certified "$PERMSAT" count --threads 1 --counter certified "$file"
done
[[ ! -f $scratch/rows ]] || speedup certified compile 1

[[ -n ${COMPETITION-} ]] || exit 0
for track in ${TRACKS:-1 2 3 4}; do
  solved=0 certified=0
  for number in $(seq -w 1 8 153); do
    file=$(echo "$COMPETITION"/*track"$track"*public/*_"$number".cnf.gz)
    [[ -f $file ]] || continue
    measure 20 "${file##*/}" count "$PERMSAT" count --threads 1 "$file"
    [[ -s $scratch/out ]] || continue
    count=$(<"$scratch/out") solved=$((solved + 1))
    measure 120 "${file##*/}" certified "$PERMSAT" count --threads 1 --counter certified "$file"
    [[ -s $scratch/out ]] || continue
    [[ $(<"$scratch/out") == "$count" ]] || { echo "WRONG on $file"; exit 1; }
    certified=$((certified + 1))
  done
  echo "track $track: certified $certified of the $solved that count solves"
done
