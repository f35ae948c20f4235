#!/usr/bin/env python3
"""Prints At-Most-k on the variables 1 to n, by Sinz's sequential counter."""
import sys

n, k = int(sys.argv[1]), int(sys.argv[2])
s = lambda i, j: n + (i - 1) * k + j  # At least j of the first i inputs are true.
clauses = [[-i, s(i, 1)] for i in range(1, n)]
for i in range(2, n):
    clauses += [[-s(i - 1, j), s(i, j)] for j in range(1, k + 1)]
    clauses += [[-i, -s(i - 1, j - 1), s(i, j)] for j in range(2, k + 1)]
clauses += [[-i, -s(i - 1, k)] for i in range(2, n + 1)]

print("p cnf", s(n - 1, k), len(clauses))
for clause in clauses:
    print(*clause, 0)
