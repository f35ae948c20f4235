#!/usr/bin/env bash
# Marginals and samples of matrices beside `perm`, estimates, and many queries of one formula beside one count.
. "$(dirname "$0")/common.sh"
"$PERMSAT" generate random --size 26 >"$scratch/half26"
"$PERMSAT" generate dense --size 60 --flips 1.4 >"$scratch/dense60"
for matrix in "$scratch"/{half26,dense60} "$DATA"/matrices/{structured/aztec20.mtx,networks/1138_bus.mtx,sparse/n60-c5.1.mtx}; do
  for command in perm marginals 'sample -n 10'; do
    measure 60 "${matrix##*/}" "${command%% *}" "$PERMSAT" $command --pattern "$matrix"
  done
done

awk 'BEGIN { srand(1); for (k = 1; k <= 4900; k++) printf "%d%s", 2 + int(197 * rand()), k % 70 ? " " : "\n" }' >"$scratch/positive70"
"$PERMSAT" generate random --size 100 >"$scratch/half100"
measure 60 positive70 estimate "$PERMSAT" perm --estimate 0.05 "$scratch/positive70"
measure 60 half100 estimate "$PERMSAT" perm --estimate 0.1 "$scratch/half100"

formula=$DATA/cnf/feature-models/automotive01.dimacs
for _ in {1..10}; do cat "$DATA/cnf/queries/automotive01.csv"; done >"$scratch/known"
cut -d, -f1 "$scratch/known" >"$scratch/queries"
measure 60 automotive01 count "$PERMSAT" count "$formula"
measure 60 automotive01 5000-queries "$PERMSAT" count "$formula" --queries "$scratch/queries"
cut -d, -f2 "$scratch/known" | tr -d '\r' | cmp - "$scratch/out"
measure 60 axTLS million-models "$PERMSAT" models --memory 64M --limit 1000000 "$DATA/cnf/feature-models/axTLS.dimacs"
wc -l <"$scratch/out"
