"""SciPy's answers for a scan: ndimage.py < {"size", "spacing", "voxels", "filters"} > {filter: voxels}"""

import json
import sys

import numpy as np
from scipy import ndimage

job = json.load(sys.stdin)
spacing = np.array(job["spacing"][::-1])
data = np.array(job["voxels"], float).reshape(job["size"][::-1])


def laplacian(sigma):
    # At SciPy's default reach, the kernel's sum is far enough from 0 to show.
    orders = 2 * np.eye(3, dtype=int)
    return sum(ndimage.gaussian_filter(data, sigma / spacing, o, truncate=7) / h**2 for o, h in zip(orders, spacing))


def ball(radius):
    axes = np.ix_(*(h * np.arange(-round(radius / h), round(radius / h) + 1) for h in spacing))
    return sum(axis**2 for axis in axes) <= radius**2 + 1e-9


def flatten(radius):
    shading = ndimage.grey_closing(ndimage.grey_opening(data, footprint=ball(radius)), footprint=ball(radius))
    return data - shading + shading.mean()


FILTERS = {
    "gaussian": lambda sigma: ndimage.gaussian_filter(data, sigma / spacing),
    "laplacian": laplacian,
    "medialness": lambda least, most: np.max([-s * s * laplacian(s) for s in np.geomspace(least, most, 3)], 0),
    "erode": lambda radius: ndimage.grey_erosion(data, footprint=ball(radius)),
    "dilate": lambda radius: ndimage.grey_dilation(data, footprint=ball(radius)),
    "open": lambda radius: ndimage.grey_opening(data, footprint=ball(radius)),
    "close": lambda radius: ndimage.grey_closing(data, footprint=ball(radius)),
    "flatten": flatten,
}


def answer(text):
    name, sizes = text.split(":")
    return FILTERS[name](*map(float, sizes.split("-"))).ravel().tolist()


json.dump({text: answer(text) for text in job["filters"]}, sys.stdout)
