#!/usr/bin/env bash
# ddnnf with each of its switches off, in 20 s of processor time. The inputs are those of every eighth competition instance that take
# it from 1 to 12 s. FIRST and JOBS have defaults. RESULTS keeps the result files, so that a run can be resumed.
. "$(dirname "$0")/common.sh"
mkdir -p "${RESULTS:=$scratch}"
bench() { "$PERMSAT" bench --clock cpu --memory 8G --jobs "${JOBS:-1}" "$@"; }
mapfile -t files < <(for track in 1 2 3 4; do instances $track $(seq -w "${FIRST:-3}" 8 159); done)
bench "${files[@]}" --timeout 12 --routes ddnnf -o "$RESULTS/choice.jsonl"
mapfile -t files < <(solved "$RESULTS/choice.jsonl" | awk '$4 > 1 { print $1 }')
routes=ddnnf
for step in probing backbone vivification sparsification autarkies elimination definability extension addition inprocessing annealing \
  tryout exactly-one contraction lookahead bottom-up csp; do
  routes+=,ddnnf/$step=off
done
bench "${files[@]}" --timeout 20 --routes "$routes" -o "$RESULTS/ablation.jsonl"
solved "$RESULTS/ablation.jsonl" | awk '
  { seconds[$1, $2] = $4; inputs[$1]; routes[$2] }
  END {
    for (route in routes) {
      n = lost = sum = most = 0
      for (input in inputs) {
        lost += !((input, route) in seconds)
        ratio = ((input, route) in seconds ? seconds[input, route] : 20) / ((input, "ddnnf") in seconds ? seconds[input, "ddnnf"] : 20)
        n++; sum += log(ratio); if (ratio > most) most = ratio
      }
      printf "%s\tmisses %d of %d\ttakes %.2fx as long, and at most %.1fx\n", route, lost, n, exp(sum / n), most
    }
  }' | sort
