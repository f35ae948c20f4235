#!/usr/bin/env bash
# `report` on 100,000 made-up runs (5,000 inputs, 20 routes), and the start-up time of a small `perm`.
. "$(dirname "$0")/common.sh"
"$PERMSAT" bench "$root/examples/c20.mtx" --routes add -o "$scratch/one.jsonl"
awk '{
  for (input = 0; input < 5000; input++) for (route = 0; route < 20; route++) {
    line = $0; size = 10 + input % 50; seconds = 0.001 * exp(size * (0.1 + route / 80) + 2 * rand())
    sub(/"input":"[^"]*","sha256":"/, "\"input\":\"m" input ".mtx\",\"sha256\":\"" input, line)
    sub(/"route":"add"/, "\"route\":\"counter" int(route / 5) ":encoding" route % 5 "\"", line)
    sub(/"family":"[^"]*","size":20/, "\"family\":\"family" input % 3 "\",\"size\":" size, line)
    sub(/"seconds":[^,]*/, "\"seconds\":" (seconds > 60 ? 60 : seconds), line)
    sub(/"nodes":[0-9]*/, "\"nodes\":" int(1e6 * seconds * (0.5 + rand()) % 1e9), line)
    if (seconds > 60) sub(/"status":"ok","count":"1392"/, "\"status\":\"timeout\",\"count\":null", line)
    print line
  } }' "$scratch/one.jsonl" >"$scratch/many.jsonl"
measure 120 100000-runs report "$PERMSAT" report "$scratch/many.jsonl" -o "${PAGE:-$scratch/report.html}"
wc -c <"${PAGE:-$scratch/report.html}"
for run in 1 2 3 4 5 6 7 8 9; do
  measure 10 c20 "perm-$run" "$PERMSAT" perm "$root/examples/c20.mtx"
done
