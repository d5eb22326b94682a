"""The peer of homology.js: prints GUDHI's reduced Betti numbers of a board, as JSON.

Usage: homology-gudhi.py ROWS COLUMNS PRIME, with ROWS >= COLUMNS.
"""

import json
import sys
from itertools import combinations

import gudhi

rows, columns, prime = map(int, sys.argv[1:])
tree = gudhi.SimplexTree()
# The complex is a flag complex, so GUDHI can build it from its edges without a loop in Python.
for a in range(rows * columns):
    tree.insert([a])
for a, b in combinations(range(rows * columns), 2):
    if a // columns != b // columns and a % columns != b % columns:
        tree.insert([a, b])
tree.expansion(columns - 1)
tree.compute_persistence(homology_coeff_field=prime, persistence_dim_max=True)
betti = tree.betti_numbers()
betti[0] -= 1
print(json.dumps(betti))
