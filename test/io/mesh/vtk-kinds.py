"""Writes each kind of curved cell and of array that VTK has, and MNI objects. A cell's nodes lie on its unit shape."""
import itertools

from vtkmodules import vtkCommonCore as core, vtkCommonDataModel as model, vtkFiltersSources as sources
from vtkmodules import vtkIOLegacy as legacy, vtkIOMINC as minc, vtkIOXML as xml


def write(name, data):
    for version, encoding in itertools.product([42, 51], [1, 2]):
        writer = legacy.vtkDataSetWriter() if version == 51 else legacy.vtkUnstructuredGridWriter()
        writer.SetFileVersion(version)
        writer.SetFileType(encoding)
        save(writer, data, f"{name}-{version}-{encoding}.vtk")
    # The legacy writer drops an array with this role.
    data.GetCellData().SetActiveHigherOrderDegrees("HigherOrderDegrees")
    # The XML writer crashes on variants.
    for arrays in data.GetFieldData(), data.GetCellData(), data.GetPointData():
        arrays.RemoveArray("Variant")
    for mode in range(3):
        writer = xml.vtkXMLUnstructuredGridWriter()
        writer.SetDataMode(mode)
        save(writer, data, f"{name}-{mode}.vtu")


def save(writer, data, name):
    writer.SetFileName(name)
    writer.SetInputData(data)
    writer.Write()


def grid_of(cell_type, coordinates):
    grid, points = model.vtkUnstructuredGrid(), core.vtkPoints()
    for k in range(0, len(coordinates), 3):
        points.InsertNextPoint(coordinates[k:k + 3])
    grid.SetPoints(points)
    grid.InsertNextCell(cell_type, points.GetNumberOfPoints(), range(points.GetNumberOfPoints()))
    return grid


def grid_like(cell):
    return grid_of(cell.GetCellType(), cell.GetParametricCoords())


def sized(cell, nodes):
    cell.GetPointIds().SetNumberOfIds(nodes)
    cell.GetPoints().SetNumberOfPoints(nodes)
    return cell


for cell in model.vtkQuadraticTriangle(), model.vtkBiQuadraticTriangle():
    write(f"triangle-{cell.GetCellType()}", grid_like(cell))
for cell in model.vtkPixel(), model.vtkQuadraticQuad(), model.vtkBiQuadraticQuad(), model.vtkQuadraticLinearQuad():
    write(f"quad-{cell.GetCellType()}", grid_like(cell))
write("triangle-36", grid_of(36, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0.5, 0, 0, 0.5, 0.5, 0, 0, 0.5, 0]))
for nodes in 3, 6, 7, 10, 15, 21, 28, 36:
    cell = sized(model.vtkLagrangeTriangle(), nodes)
    cell.Initialize()
    write(f"triangle-69-{nodes}", grid_like(cell))
for across, up in (1, 1), (3, 3), (4, 2), (1, 7):
    coordinates = [0] * 3 * (across + 1) * (up + 1)
    for i, j in itertools.product(range(across + 1), range(up + 1)):
        cell = sized(model.vtkLagrangeQuadrilateral(), len(coordinates) // 3)
        cell.SetOrder(across, up)
        node = cell.PointIndexFromIJK(i, j, 0)
        coordinates[3 * node:3 * node + 2] = i / across, j / up
    grid = grid_of(70, coordinates)
    if across != up:
        degrees = core.vtkIntArray()
        degrees.SetName("HigherOrderDegrees")
        degrees.SetNumberOfComponents(3)
        degrees.InsertNextTuple3(across, up, 0)
        grid.GetCellData().AddArray(degrees)
    write(f"quad-70-{across}-{up}", grid)

grid = grid_like(model.vtkQuad())
NUMBERS = "Bit Char SignedChar UnsignedChar Short UnsignedShort Int UnsignedInt Long UnsignedLong LongLong UnsignedLongLong IdType Float Double"
for kind in ["Variant", "String", *NUMBERS.split()]:
    for data, count in (grid.GetFieldData(), 2), (grid.GetCellData(), 1), (grid.GetPointData(), 4):
        array = getattr(core, f"vtk{kind}Array")()
        array.SetName(kind)
        array.SetComponentName(0, "first one")
        for k in range(count):
            if kind in NUMBERS:
                array.InsertNextTuple1(k % 2)
            else:
                array.InsertNextValue(["two words", "", "POINTS", "x" * 300][k])
        data.AddArray(array)
grid.GetPointData().SetPedigreeIds(grid.GetPointData().GetAbstractArray("Variant"))
write("quad-arrays", grid)

plane = sources.vtkPlaneSource()
plane.SetResolution(2, 3)
plane.Update()
colors = core.vtkUnsignedCharArray()
colors.SetNumberOfComponents(4)
for _ in range(12):
    colors.InsertNextTuple4(255, 51, 0, 255)
plane.GetOutput().GetPointData().SetScalars(colors)
for encoding in 1, 2:
    writer = minc.vtkMNIObjectWriter()
    writer.SetFileType(encoding)
    save(writer, plane.GetOutput(), f"quad-mni-{encoding}.obj")
