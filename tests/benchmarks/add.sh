#!/usr/bin/env bash
# RysersADD: the Java kernel against Sylvan, planned orders against published ones, two threads against one.
. "$(dirname "$0")/common.sh"
cap=${CAP:-120}
cd "$DATA/matrices"
for matrix in dense/n40-* dense/n50-c1.0.txt similar/n40-* similar/n60-r0.8-c1.0.txt sparse/{n30-c5.1,n40-c4.3}.mtx \
  suitesparse/{can_62,will57,curtis54,ibm32}.mtx; do
  permanent "$cap" "$matrix" java-auto --engine add --memory 8G --threads 1
  permanent "$cap" "$matrix" sylvan-auto --engine sylvan --memory 8G --threads 1
  permanent "$cap" "$matrix" sylvan-paper --engine sylvan --memory 8G --threads 1 --plan paper
  permanent "$cap" "$matrix" java-paper --engine add --memory 8G --threads 1 --plan paper
  # Two threads are timed where one finishes, in more than five seconds.
  if [[ -s $scratch/out ]] && ((${seconds%.*} >= 5)); then
    permanent "$cap" "$matrix" java-paper-two-threads --engine add --memory 8G --threads 2 --plan paper
  fi
done
speedup java-auto sylvan-auto 2
speedup java-paper sylvan-paper 2
speedup java-auto sylvan-paper
speedup java-paper-two-threads java-paper
for matrix in fullerenes/c60.mtx suitesparse/can_61.mtx; do
  permanent "$cap" $matrix java-auto --engine add --memory 8G --threads 1
  "$PERMSAT" encode --pattern $matrix -o "$scratch/formula.cnf"
  measure 30 $matrix d4 "${PERMSAT_D4:-d4}" -mc "$scratch/formula.cnf"
done
