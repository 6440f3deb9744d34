"""SciPy's side of parts/values.js: `eigsh.py JOB`. Prints the eigenvalues, and the processor time that they took."""
import json
import os
import sys
import time

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import eigsh


def matrices(positions, triangles):
    """The cotangent stiffness and the consistent mass, on the vertices that faces use."""
    used, corners = np.unique(triangles, return_inverse=True)
    corners = corners.reshape(-1, 3)
    points = positions[used][corners]
    sides = np.roll(points, -1, axis=1) - np.roll(points, 1, axis=1)
    areas = np.linalg.norm(np.cross(sides[:, 0], sides[:, 1]), axis=1)[:, None, None] / 2
    places = (np.repeat(corners, 3, axis=1).ravel(), np.tile(corners, 3).ravel())
    stiffness = sides @ sides.transpose(0, 2, 1) / (4 * areas)
    mass = areas * (1 + np.eye(3)) / 12
    return [coo_matrix((each.ravel(), places)).tocsc() for each in (stiffness, mass)]


job = json.loads(sys.argv[1])
stiffness, mass = matrices(np.fromfile(job["positions"]).reshape(-1, 3), np.fromfile(job["triangles"], np.uint32))
start = time.process_time()
values, _ = eigsh(stiffness, job["count"], mass, sigma=-1 / mass.sum())
print(json.dumps({"ms": 1000 * (time.process_time() - start), "answer": sorted(values)}))
