#!/usr/bin/env bash
# `count` against Ganak, `compile` against D4, and both against another build of permsat, which RELEASE names. The inputs are the
# odd-numbered plain competition instances that some tool is published to finish; NUMBERS may name fewer. Each whole process has
# 20 s of processor time. JOBS has a default. RESULTS keeps the result files, so that a run can be resumed.
. "$(dirname "$0")/common.sh"
mkdir -p "${RESULTS:=$scratch}"
published=$DATA/cnf/competition/track1-published-times.tsv
mapfile -t files < <(instances 1 ${NUMBERS:-$(awk -F'\t' 'NR > 1 && $4 $5 != "--" { printf "%03d\n", $1 }' "$published")})
bench() { "$PERMSAT" bench "${files[@]}" --clock cpu --timeout 20 --memory 8G --jobs "${JOBS:-1}" "$@"; }
count='count --format competition {cnf} --threads 1'
bench -o "$RESULTS/count.jsonl" --routes ours,release,ganak-fast \
  --define-counter "ours=$PERMSAT $count" --define-counter "release=$RELEASE $count" \
  --define-counter "ganak-fast=${PERMSAT_GANAK:-ganak} --fast --prob 0 {cnf}"
compile='compile {cnf} -o {nnf} --threads 1'
bench -o "$RESULTS/compile.jsonl" --task compile --verify-timeout 1 --routes ours,release,d4 \
  --define-counter "ours=$PERMSAT $compile" --define-counter "release=$RELEASE $compile"
for task in count compile; do
  solved "$RESULTS/$task.jsonl" | awk -v task=$task '{ n[$2]++ } END { for (route in n) print task, route, "solves", n[route] }'
done
