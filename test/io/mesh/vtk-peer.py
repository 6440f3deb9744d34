"""Prints the area that VTK finds in each of ours.*, and writes the mesh again in every way that VTK can."""
import itertools
import json

from vtkmodules import vtkCommonCore as core, vtkFiltersCore as filters, vtkIOGeometry as geometry
from vtkmodules import vtkIOLegacy as legacy, vtkIOPLY as ply, vtkIOXML as xml


def read(reader, name):
    reader.SetFileName(name)
    reader.Update()
    data = reader.GetOutput()
    if data.IsA("vtkPolyData"):
        return data
    parts = data.NewIterator()
    parts.InitTraversal()
    return parts.GetCurrentDataObject()


def run(step, data):
    step.SetInputData(data)
    step.Update()
    return step


def write(writer, data, name):
    writer.SetFileName("vtk-" + "-".join(map(str, name)))
    writer.SetInputData(data)
    writer.Write()


readers = {"ply": ply.vtkPLYReader, "obj": geometry.vtkOBJReader, "stl": geometry.vtkSTLReader, "glb": geometry.vtkGLTFReader}
meshes = [read(reader(), "ours." + name) for name, reader in readers.items()]
print(json.dumps([run(filters.vtkMassProperties(), mesh).GetSurfaceArea() for mesh in meshes]))

mesh = meshes[0]
height = core.vtkDoubleArray()
height.SetName("the height")
height.SetComponentName(0, "z")
for k in range(mesh.GetNumberOfPoints()):
    height.InsertNextValue(mesh.GetPoint(k)[2])
mesh.GetPointData().AddArray(height)
mesh.GetPoints().GetData().GetRange(-1)  # Leaves METADATA in legacy files.
strips = run(filters.vtkStripper(), mesh).GetOutput()
grid = run(filters.vtkAppendFilter(), mesh).GetOutput()
space = core.vtkStringArray()
space.SetName("SPACE")
space.InsertNextValue("RAS")
for data in mesh, strips, grid:
    data.GetFieldData().AddArray(space)

for (k, data), version, encoding in itertools.product(enumerate([mesh, strips, grid]), [42, 51], [1, 2]):
    writer = legacy.vtkUnstructuredGridWriter() if data is grid else legacy.vtkPolyDataWriter()
    writer.SetFileVersion(version)
    writer.SetFileType(encoding)
    write(writer, data, ["legacy", k, version, encoding])

for options in itertools.product([(0, 0), (1, 0), (2, 0), (2, 1)], [0, 1], [32, 64], [0, 1]):
    (mode, encoded), compressor, header, order = options
    writer = xml.vtkXMLPolyDataWriter()
    writer.SetDataMode(mode)
    writer.SetEncodeAppendedData(encoded)
    writer.SetCompressorType(compressor)
    writer.SetBlockSize(128)
    writer.SetHeaderType(header)
    writer.SetByteOrder(order)
    write(writer, mesh, ["xml", *options])

write(xml.vtkXMLPolyDataWriter(), strips, ["strips"])
write(xml.vtkXMLUnstructuredGridWriter(), grid, ["grid"])
writer = xml.vtkXMLPolyDataWriter()
writer.SetNumberOfPieces(2)
write(writer, mesh, ["pieces"])
