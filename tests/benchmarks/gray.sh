#!/usr/bin/env bash
# Gray-code Ryser on one thread and on two. SUPERMAN, if set, is a program that runs SUPerman's parallel_perman64 on
# one thread for the grid named by its argument.
. "$(dirname "$0")/common.sh"
matrix=families/half32.txt
permanent 300 $matrix one-thread --engine gray --threads 1
permanent 300 $matrix two-threads --engine gray --threads 2
[[ -z ${SUPERMAN-} ]] || measure 300 $matrix superman "$SUPERMAN" "$DATA/matrices/$matrix"
speedup one-thread superman
speedup two-threads one-thread
