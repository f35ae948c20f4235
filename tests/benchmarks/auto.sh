#!/usr/bin/env bash
# Is any single engine so fast that `auto` takes more than twice its time plus half a second? Each gets only that long.
. "$(dirname "$0")/common.sh"
beaten=0
while IFS=$'\t' read -r matrix entries value _; do
  [[ $entries == pattern && $value != unknown ]] || continue
  permanent 60 "$matrix" auto --memory 8G
  cap=$(awk -v auto="$seconds" 'BEGIN { if (auto > 0.7) print (auto - 0.5) / 2 }')
  for engine in ${cap:+gray add frontier}; do
    permanent "$cap" "$matrix" $engine --memory 8G --engine $engine
    [[ ! -s $scratch/out ]] || beaten=$((beaten + 1))
  done
done < <(tail -n +2 "$DATA/matrices/expected.tsv")
echo "auto was beaten by that margin $beaten times"
