# Shared by the benchmarks. Each times whole processes, one at a time, with GNU time, and prints a row for each run.
# DATA names the folder of test data, PERMSAT the program; peers are named as the program finds them, by PERMSAT_D4 etc.
set -euo pipefail
export LC_ALL=C
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
DATA=${DATA:-$root/../shared/data}
PERMSAT=${PERMSAT:-$root/permsat}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$PERMSAT" --version

# measure CAP INPUT CONTENDER COMMAND...
# A run that fails or passes the cap counts as the cap. Its output is left in $scratch/out, its time in $seconds,
# and its processor time in $processor.
measure() {
  local cap=$1 input=$2 contender=$3 status=ok kilobytes user system
  shift 3
  command time -f '%e %M %U %S' -o "$scratch/time" timeout -k 2 "$cap" "$@" >"$scratch/out" 2>"$scratch/err" || status="exit-$?"
  read -r seconds kilobytes user system < <(tail -n 1 "$scratch/time")
  processor=$(awk "BEGIN { print $user + $system }")
  [[ $status == ok ]] || seconds=$cap
  printf '%s\t%s\t%s\t%s MB\t%s\n' "$input" "$contender" "$seconds" $((kilobytes / 1024)) "$status" | tee -a "$scratch/rows"
}

# expect TABLE FILE KIND COLUMN: stops unless the last run, if it printed anything, printed the value in expected.tsv.
expect() {
  local wanted
  wanted=$(awk -F'\t' -v file="$2" -v kind="$3" -v column="$4" '$1 == file && $(column - 1) == kind { print $column }' "$1")
  [[ ! -s $scratch/out || -z $wanted || $wanted == unknown || $(<"$scratch/out") == "$wanted" ]] ||
    { echo "WRONG on $2: $(<"$scratch/out")"; exit 1; }
}

# permanent CAP MATRIX CONTENDER OPTION...: times `perm` on a matrix of the test data, and checks its answer.
permanent() {
  measure "$1" "$2" "$3" "$PERMSAT" perm --pattern "$DATA/matrices/$2" "${@:4}"
  expect "$DATA/matrices/expected.tsv" "$2" pattern 3
}

# speedup FAST SLOW [FLOOR]: the geometric mean of SLOW's time over FAST's, where SLOW takes more than FLOOR seconds.
# SLOW may be several contenders joined by |, of which the best on each input counts.
speedup() {
  awk -F'\t' -v fast="$1" -v slow="$2" -v floor="${3:-0}" '
    $2 == fast { ours[$1] = $3 }
    $2 ~ "^(" slow ")$" && (!($1 in theirs) || $3 < theirs[$1]) { theirs[$1] = $3 }
    END {
      for (input in theirs) if (input in ours && theirs[input] > floor) { sum += log(theirs[input] / ours[input]); n++ }
      if (n) printf "%s is %.2fx as fast as %s, over %d inputs\n", fast, exp(sum / n), slow, n
    }' "$scratch/rows"
}

# instances TRACK NUMBER...: prints those files that exist in COMPETITION, a copy of msoos/model-counting-comp-2022.
instances() {
  local number file
  for number in "${@:2}"; do
    file=$(echo "$COMPETITION"/*track"$1"*public/*_"$number".cnf.gz)
    [[ ! -s $file ]] || echo "$file"
  done
}

# solved FILE...: prints the input, the route, the wall time and the processor time of each solved run of some result files. Each
# is reported alone, because a peer's flags differ by track, and one report would take those for versions.
solved() { for file; do "$PERMSAT" report "$file" --csv -; done | awk -F, '$7 == "ok" || $7 == "rounded" { print $1, $5, $9, $11 }'; }
