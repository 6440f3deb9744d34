"""Times vtkFlyingEdges3D and scipy.ndimage on one thread, for ../parts/scans.js: scans.py JOB"""

import json
import math
import sys
import time

import numpy as np

RUNS = 3

job = json.loads(sys.argv[1])
data = np.fromfile(job["file"], np.uint16).reshape(job["size"][::-1])
spacing = np.array(job["spacing"][::-1])


def surface():
    """Gives the work and its answer, the area. VTK makes no normals or scalars, since we do not."""
    from vtkmodules.util.numpy_support import numpy_to_vtk
    from vtkmodules.vtkCommonCore import vtkSMPTools
    from vtkmodules.vtkCommonDataModel import vtkImageData
    from vtkmodules.vtkFiltersCore import vtkFlyingEdges3D, vtkMassProperties

    vtkSMPTools.Initialize(1)
    image = vtkImageData()
    image.SetDimensions(job["size"])
    image.SetSpacing(job["spacing"])
    image.GetPointData().SetScalars(numpy_to_vtk(data.ravel()))

    def run():
        edges = vtkFlyingEdges3D()
        edges.SetInputData(image)
        edges.SetValue(0, job["level"])
        edges.ComputeNormalsOff()
        edges.ComputeScalarsOff()
        edges.Update()
        return edges.GetOutput()

    def area(mesh):
        mass = vtkMassProperties()
        mass.SetInputData(mesh)
        return mass.GetSurfaceArea()

    return run, area


def scan_filter(text):
    """Gives the work and its answer, the root mean square."""
    from scipy import ndimage

    def laplacian(sigma):
        terms = zip(2 * np.eye(3, dtype=int), spacing)
        return sum(ndimage.gaussian_filter(data, sigma / spacing, o, np.float32) / float(h * h) for o, h in terms)

    def medialness(least, most):
        sigmas = np.geomspace(least, most, 1 + math.ceil(2 * math.log2(most / least)))
        return np.maximum.reduce([float(-sigma * sigma) * laplacian(sigma) for sigma in sigmas])

    def ball(radius):
        axes = np.ix_(*(h * np.arange(-int(radius / h), int(radius / h) + 1) for h in spacing))
        return sum(axis**2 for axis in axes) <= radius**2

    def flatten(radius):
        shading = ndimage.grey_closing(ndimage.grey_opening(data, footprint=ball(radius)), footprint=ball(radius))
        return data.astype(np.float32) - shading + np.float32(shading.mean())

    name, sizes = text.split(":")
    work = {
        "gaussian": lambda sigma: ndimage.gaussian_filter(data, sigma / spacing, output=np.float32),
        "laplacian": laplacian,
        "medialness": medialness,
        "erode": lambda radius: ndimage.grey_erosion(data, footprint=ball(radius)),
        "dilate": lambda radius: ndimage.grey_dilation(data, footprint=ball(radius)),
        "open": lambda radius: ndimage.grey_opening(data, footprint=ball(radius)),
        "close": lambda radius: ndimage.grey_closing(data, footprint=ball(radius)),
        "flatten": flatten,
    }[name]
    return lambda: work(*map(float, sizes.split("-"))), lambda values: math.sqrt(np.square(values, dtype=float).mean())


def measure(work):
    run, answer = surface() if work == "surface" else scan_filter(work)
    times = []
    for _ in range(RUNS):
        before = time.process_time()
        result = run()
        times.append(1000 * (time.process_time() - before))
    return {"ms": min(times), "answer": answer(result)}


print(json.dumps({work: measure(work) for work in job["works"]}))
