# A matrix that is too wide for a circuit, a weighted rectangle that is not, a cardinality problem, and a stored circuit.
permsat generate random --size 30 | permsat sample - -n 3 --seed 7
printf '1 2 0\n0.5 1 3\n2 0 1\n1 1 1\n0 4 1\n' | permsat sample - -n 9 --seed 7
permsat generate queens --size 7 | permsat sample - -n 3 --seed 7
permsat sample projection-d4.nnf --cnf projected.cnf -n 9 --seed 7
