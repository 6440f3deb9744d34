"""Says what nibabel and VTK find in ours-*, and has them, libtiff and Python write scans for us to read."""
import bz2
import ctypes
import ctypes.util
import glob
import itertools
import json

import nibabel
import numpy as np
from vtkmodules import vtkIOImage as io
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkImageData

written = {}
random = np.random.default_rng(1)
SHAPE = (3, 37, 50)


def note(name, volumes, affine=None):
    """Each volume is indexed by slice, row and column. The matrix is to RAS millimetres."""
    for k, volume in enumerate(volumes):
        volume.astype("<f8").tofile(f"{name}.{k + 1}.expected")
    written[name] = {"volumes": len(volumes), "affine": None if affine is None else np.ravel(affine).tolist()}


def noise(dtype, shape=SHAPE):
    if np.dtype(dtype).kind == "f":
        return random.normal(0, 1000, shape).astype(dtype)
    limits = np.iinfo(dtype)
    values = random.integers(max(limits.min, -2**40), min(limits.max, 2**40), shape).astype(dtype)
    values[1, :20] = 7
    return values


def any_affine():
    affine = np.eye(4)
    affine[:3, :3] = np.linalg.qr(random.normal(size=(3, 3)))[0] * [0.5, random.choice([-1.5, 1.5]), 2]
    affine[:3, 3] = random.normal(0, 100, 3)
    return affine


def write_nifti():
    kinds = [(nibabel.Nifti1Image, "nii"), (nibabel.Nifti2Image, "nii.gz"), (nibabel.Nifti1Pair, "hdr.gz"), (nibabel.Nifti2Pair, "img")]
    types = itertools.cycle(["u1", "i1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8"])
    for (kind, ending), order, form in itertools.product(kinds, "<>", ["sform", "qform"]):
        values, affine = noise(next(types), (2, *SHAPE)), any_affine()
        image = kind(values.T, None, kind.header_class(endianness=order), dtype=values.dtype)
        unit, size = [("mm", 1), ("micron", 1e-3), ("meter", 1e3)][len(written) % 3]
        image.header.set_xyzt_units(unit, "sec")
        getattr(image, f"set_{form}")(np.diag([1 / size] * 3 + [1]) @ affine, 1)
        image.header["descrip"] = "CANARY"
        image.header.extensions.append(nibabel.nifti1.Nifti1Extension("comment", b"CANARY"))
        name = f"{form}-{len(written)}.{ending}"
        image.to_filename(name)
        note(name, values, affine)
    image = nibabel.Nifti1Image(noise("f8").T, any_affine(), dtype="i2")
    image.header.set_xyzt_units("mm")
    image.to_filename("scaled.nii")
    note("scaled.nii", [nibabel.load("scaled.nii").get_fdata().T.astype("f4")], image.affine)


def write_mgh():
    for dtype, ending in [("u1", "mgh"), ("i2", "mgz"), ("i4", "mgh"), ("f4", "mgz")]:
        values, affine = noise(dtype, (2, *SHAPE)), any_affine()
        nibabel.MGHImage(values.T, affine).to_filename(f"{dtype}.{ending}")
        note(f"{dtype}.{ending}", values, affine)


def write_with_vtk():
    values = noise("u2")
    image = vtkImageData()
    image.SetDimensions(SHAPE[::-1])
    image.SetSpacing(0.5, 1.5, 2)
    image.SetOrigin(10, 20, 30)
    image.GetPointData().SetScalars(numpy_to_vtk(values.ravel()))
    for name, compression in [("vtk-raw.mhd", False), ("vtk-packed.mhd", True), ("vtk.mha", True)]:
        writer = io.vtkMetaImageWriter()
        writer.SetInputData(image)
        writer.SetFileName(name)
        writer.SetCompression(compression)
        writer.Write()
        note(name, [values], [[-0.5, 0, 0, -10], [0, -1.5, 0, -20], [0, 0, 2, 30]])


def write_tiff():
    tiff = ctypes.CDLL(ctypes.util.find_library("tiff"))
    tiff.TIFFOpen.restype = ctypes.c_void_p
    packings = [(1, 1), (5, 1), (5, 2), (8, 2), (32773, 1), (8, 3)]
    types = itertools.cycle(["u2", "u1", "i2", "u2", "i4", "f4", "f8"])
    modes = itertools.cycle(["wl", "wb", "wl8", "wb8", "wb"])
    for (compression, predictor), tiled, (channels, planes) in itertools.product(packings, [0, 1], [(1, 1), (3, 1), (3, 3)]):
        values = noise("f4" if predictor == 3 else next(types), (3, 100, 90, channels))
        # Before 4.6, libtiff wrote this predictor wrongly in the other byte order.
        mode = "wl" if predictor == 3 else next(modes)
        name = f"{mode}-{values.dtype}-{compression}-{predictor}-{tiled}-{channels}-{planes}.tif"
        file = ctypes.c_void_p(tiff.TIFFOpen(name.encode(), mode.encode()))
        for page in values:
            tags = {256: 90, 257: 100, 258: 8 * values.itemsize, 259: compression, 262: 2 if channels > 1 else 1, 277: channels}
            tags |= {284: min(planes, 2), 339: "uif".index(values.dtype.kind) + 1}
            tags |= ({322: 32, 323: 48} if tiled else {278: 70}) | ({317: predictor} if predictor > 1 else {})
            for tag, value in tags.items():
                assert tiff.TIFFSetField(file, tag, value)
            padded = np.pad(page, [(0, 44), (0, 6), (0, 0)])
            blocks = [padded[y:y + 48, x:x + 32] for y in (0, 48, 96) for x in (0, 32, 64)] if tiled else [page[:70], page[70:]]
            blocks = [block[..., plane] for plane in range(planes) for block in blocks] if planes > 1 else blocks
            for k, block in enumerate(blocks):
                write = tiff.TIFFWriteEncodedTile if tiled else tiff.TIFFWriteEncodedStrip
                assert write(file, k, block.tobytes(), ctypes.c_ssize_t(block.nbytes)) > 0
            tiff.TIFFWriteDirectory(file)
        tiff.TIFFClose(file)
        note(name, np.moveaxis(values, 3, 0))


def write_bzip2():
    values = noise("i2", (4, 150, 200))
    values[2] = 0
    header = "NRRD0004\ntype: short\ndimension: 3\nsizes: 200 150 4\nendian: little\nencoding: bzip2\n\n"
    with open("bzip2.nrrd", "wb") as file:
        file.write(header.encode() + bz2.compress(values[:3].tobytes(), 1) + bz2.compress(values[3].tobytes()))
    note("bzip2.nrrd", [values])


def read_ours(name):
    reader = io.vtkNrrdReader() if name.endswith("nrrd") else io.vtkNIFTIImageReader()
    reader.SetFileName(name)
    reader.Update()
    image = reader.GetOutput()
    found = {"vtk": vtk_to_numpy(image.GetPointData().GetScalars()).tolist(), "spacing": image.GetSpacing()}
    if name.endswith("nrrd"):
        return found | {"origin": image.GetOrigin()}
    image = nibabel.load(name)
    qform = image.get_qform(coded=True)[0]
    return found | {
        "nibabel": image.get_fdata().T.ravel().tolist(),
        "sform": image.affine.ravel().tolist(),
        "qform": None if qform is None else qform.ravel().tolist(),
        "unit": image.header.get_xyzt_units()[0],
    }


for write in [write_nifti, write_mgh, write_with_vtk, write_tiff, write_bzip2]:
    write()
print(json.dumps({"written": written, "read": {name: read_ours(name) for name in glob.glob("ours-*")}}))
