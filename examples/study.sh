#!/usr/bin/env bash
# The RysersADD paper's study, into a folder: study.sh quick|full DIR [more options for bench]. Run it again to resume.
# D4 and DSharp take part if they are installed.
set -euo pipefail
permsat=$(dirname "$0")/../permsat
[[ -x $permsat ]] || permsat=permsat
size=${1:?quick or full} folder=${2:?a folder for the study}
shift 2
routes=d4,dsharp,ddnnf,add/clustering=monolithic,add/clustering=bouquet-list,add

if [[ $size == full ]]; then
  [[ -f $folder/matrices/similar/n80-r0.9-c1.4-15.mtx ]] || "$permsat" generate paper -o "$folder/matrices"
  limits=(--timeout 1800 --memory 8G)
else
  for family in dense similar sparse; do
    mkdir -p "$folder/matrices/$family"
    case $family in sparse) orders='15 20 25 30' seeds='1 2' ;; *) orders='8 10 14 30' seeds=1 ;; esac
    for order in $orders; do
      for seed in $seeds; do
        "$permsat" generate $family --size "$order" --seed "$seed" -o "$folder/matrices/$family/n$order-$seed.mtx"
      done
    done
  done
  limits=(--timeout 5 --memory 2G --jobs 2)
fi

status=0
"$permsat" bench "$folder"/matrices/*/*.mtx --routes $routes "${limits[@]}" -o "$folder/results.jsonl" "$@" || status=$?
((status > 1)) || "$permsat" report "$folder/results.jsonl" -o "$folder/report.html" --svg "$folder/figures"
exit $status
