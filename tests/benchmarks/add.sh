#!/usr/bin/env bash
# RysersADD: the Java kernel against Sylvan, planned orders against published ones, two threads against one.
. "$(dirname "$0")/common.sh"
cd "$DATA/matrices"
for matrix in dense/n40-* dense/n50-c1.0.txt similar/n40-* similar/n60-r0.8-c1.0.txt sparse/{n30-c5.1,n40-c4.3}.mtx \
  suitesparse/{can_62,will57,curtis54,ibm32}.mtx; do
  permanent 120 "$matrix" java-auto --engine add --memory 8G --threads 1
  permanent 120 "$matrix" sylvan-auto --engine sylvan --memory 8G --threads 1
  permanent 120 "$matrix" sylvan-paper --engine sylvan --memory 8G --threads 1 --plan paper
  permanent 120 "$matrix" java-paper --engine add --memory 8G --threads 1 --plan paper
  # A second thread cannot help a run that failed for want of memory.
  if ! grep -q memout "$scratch/err" && ((${seconds%.*} >= 5)); then
    permanent 120 "$matrix" java-paper-two-threads --engine add --memory 8G --threads 2 --plan paper
  fi
done
speedup java-auto sylvan-auto 2
speedup java-paper sylvan-paper 2
speedup java-auto sylvan-paper
speedup java-paper-two-threads java-paper
for matrix in fullerenes/c60.mtx suitesparse/can_61.mtx; do
  permanent 120 $matrix java-auto --engine add --memory 8G --threads 1
  "$PERMSAT" encode --pattern $matrix -o "$scratch/formula.cnf"
  measure 60 $matrix d4 "${PERMSAT_D4:-d4}" -mc "$scratch/formula.cnf"
done
