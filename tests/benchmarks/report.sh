#!/usr/bin/env bash
# `report` on 100,000 made-up runs (5,000 inputs, 20 routes), and the start-up time of a small `perm`.
. "$(dirname "$0")/common.sh"
"$PERMSAT" bench "$root/examples/c20.mtx" --routes add -o "$scratch/one.jsonl"
awk '{
  tail = substr($0, index($0, ",\"environment\""))
  for (input = 0; input < 5000; input++) for (route = 0; route < 20; route++) {
    size = 10 + input % 50; seconds = 0.001 * exp(size * (0.1 + route / 80) + 2 * rand())
    printf "{\"format\":\"permsat-results\",\"version\":1,\"setup\":{\"input\":\"m%d.mtx\",\"sha256\":\"%064d\",", input, input
    printf "\"reading\":[],\"route\":\"counter%d:encoding%d\",\"definition\":\"\",\"repeat\":1,", route / 5, route % 5
    printf "\"timeoutSeconds\":60,\"memoryBytes\":1,\"threads\":1},\"family\":\"family%d\",\"size\":%d,", input % 3, size
    printf (seconds > 60 ? "\"status\":\"timeout\",\"count\":null," : "\"status\":\"ok\",\"count\":\"1392\",")
    printf "\"tolerance\":null,\"witness\":\"add\",\"note\":null,\"seconds\":%f,\"startupSeconds\":0.3,", (seconds > 60 ? 60 : seconds)
    printf "\"cpuSeconds\":1,\"peakBytes\":1,\"measures\":{\"nodes\":%d}%s\n", 1e6 * seconds * (0.5 + rand()) % 1e9, tail
  } }' "$scratch/one.jsonl" >"$scratch/many.jsonl"
measure 120 100000-runs report "$PERMSAT" report "$scratch/many.jsonl" -o "${PAGE:-$scratch/report.html}"
wc -c <"${PAGE:-$scratch/report.html}"
for run in 1 2 3 4 5 6 7 8 9; do
  measure 10 c20 "perm-$run" "$PERMSAT" perm "$root/examples/c20.mtx"
done
