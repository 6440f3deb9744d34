"""What pydicom finds in files, as JSON: `elements FILE...` or `values FILE...`."""
import json, sys, warnings, zlib
import pydicom
from pydicom.pixel_data_handlers.util import apply_modality_lut

warnings.simplefilter('ignore')


def elements(data_set):
    """Each tag with its items, the checksum of its bytes, or None where pydicom has already converted those."""
    found = []
    for tag in sorted(data_set.keys()):
        value = data_set.get_item(tag).value
        if data_set[tag].VR == 'SQ':
            found.append([tag, [elements(item) for item in data_set[tag].value]])
        else:
            found.append([tag, zlib.crc32(value) if isinstance(value, bytes) else None])
    return found


def values(data_set):
    return apply_modality_lut(data_set.pixel_array, data_set).ravel().tolist()


job = {'elements': elements, 'values': values}[sys.argv[1]]
print(json.dumps([job(pydicom.dcmread(path, force=True)) for path in sys.argv[2:]]))
