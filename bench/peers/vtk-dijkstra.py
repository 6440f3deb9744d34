"""Times VTK's edge path, stopped at its end and not, on a job (see ../job.js): vtk-dijkstra.py JOB SOURCES"""

import json
import math
import resource
import struct
import sys
import time

from vtkmodules.vtkCommonCore import vtkPoints, vtkVersion
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkFiltersModeling import vtkDijkstraGraphGeodesicPath


def read_job(path):
    with open(path, "rb") as file:
        vertex_count, face_count, pair_count, _ = struct.unpack("4I", file.read(16))
        points = vtkPoints()
        points.SetDataTypeToDouble()
        for position in struct.iter_unpack("3d", file.read(24 * vertex_count)):
            points.InsertNextPoint(position)
        faces = vtkCellArray()
        for corners in struct.iter_unpack("3I", file.read(12 * face_count)):
            faces.InsertNextCell(3, corners)
        pairs = list(struct.iter_unpack("2I", file.read(8 * pair_count)))
    mesh = vtkPolyData()
    mesh.SetPoints(points)
    mesh.SetPolys(faces)
    return mesh, pairs


def timed_query(search, start, end):
    search.SetStartVertex(start)
    search.SetEndVertex(end)
    search.Modified()
    before = time.perf_counter()
    search.Update()
    return 1000 * (time.perf_counter() - before)


def path_length(search, mesh):
    """From the mesh's own doubles: the filter's output points are floats."""
    ids = search.GetIdList()
    points = [mesh.GetPoint(ids.GetId(i)) for i in range(ids.GetNumberOfIds())]
    return sum(map(math.dist, points, points[1:]))


def main():
    mesh, pairs = read_job(sys.argv[1])
    search = vtkDijkstraGraphGeodesicPath()
    search.SetInputData(mesh)
    search.StopWhenEndReachedOn()

    # A query along one edge costs nothing but what every query pays. The first also builds the adjacency.
    edge = mesh.GetCell(0).GetPointId(0), mesh.GetCell(0).GetPointId(1)
    set_up_ms = timed_query(search, *edge)
    overhead_ms = min(timed_query(search, *edge) for _ in range(5))

    times, lengths = [], []
    for start, end in pairs:
        times.append(timed_query(search, start, end))
        lengths.append(path_length(search, mesh))

    search.StopWhenEndReachedOff()
    whole = [timed_query(search, *pair) for pair in pairs[: int(sys.argv[2])]]

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    figures = {"setUpMs": set_up_ms, "overheadMs": overhead_ms, "ms": times, "answers": lengths, "peakBytes": peak}
    print(json.dumps({"version": vtkVersion.GetVTKVersion(), "wholeMs": whole, **figures}))


main()
