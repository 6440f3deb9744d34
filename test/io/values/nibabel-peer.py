"""Writes files for a mesh of six vertices with nibabel, into the folder that is given."""
import os
import sys

import nibabel as nib
import numpy as np
from nibabel import cifti2, gifti

os.chdir(sys.argv[1])
table = np.array([[10, 20, 30, 0], [200, 0, 255, 0]])
nib.freesurfer.write_annot('lh.parts.annot', np.array([0, 1, 1, -1, 0, 1]), table, ['front', 'back'])
for kind in ['uint8', 'int16', 'int32', 'float32']:
    frames = np.arange(12).reshape(6, 1, 1, 2).astype(kind)
    nib.save(nib.MGHImage(frames, np.eye(4)), f'{kind}.mgz')
nib.save(nib.Nifti1Image(np.zeros((2, 2, 2), 'float32'), np.eye(4)), 'one.nii')
nib.save(nib.Nifti2Image(np.zeros((2, 2, 2), 'float32'), np.eye(4)), 'two.nii')

labels = gifti.GiftiLabelTable()
for key, name in [(0, 'front'), (5, 'back & <side>')]:
    labels.labels.append(gifti.GiftiLabel(key, 1, 0, 0, 1))
    labels.labels[-1].label = name
keys = gifti.GiftiDataArray(np.array([0, 5, 5, 0, 0, 5], 'int32'), 'NIFTI_INTENT_LABEL')
nib.save(gifti.GiftiImage(darrays=[keys], labeltable=labels), 'parts.label.gii')

voxels = cifti2.BrainModelAxis.from_mask(np.ones((1, 1, 2)), 'ThalamusLeft', np.eye(4))
right = cifti2.BrainModelAxis.from_surface([5, 0], 6, 'CortexRight')
left = cifti2.BrainModelAxis.from_surface([1, 2, 4], 6, 'CortexLeft')
brain = voxels + right + left
data = np.array([[90, 91, 1, 2, 3, 4, 5], [92, 93, 6, 7, 8, 9, 10]], 'float32')
scalars = cifti2.ScalarAxis(['myelin', 'depth'])
nib.save(cifti2.Cifti2Image(data, (scalars, brain)), 'a.dscalar.nii')
nib.save(cifti2.Cifti2Image(data.T, (brain, scalars)), 'turned.nii')
nib.save(cifti2.Cifti2Image(data, (cifti2.SeriesAxis(0, 1, 2), brain)), 'a.dtseries.nii')
nib.save(cifti2.Cifti2Image(np.eye(7, dtype='float32'), (brain, brain)), 'a.dconn.nii')
scaled = cifti2.Cifti2Image(data / 4, (scalars, brain), nifti_header=nib.Nifti2Header(endianness='>'))
scaled.set_data_dtype('int16')
nib.save(scaled, 'scaled.dscalar.nii')
red = (1, 0, 0, 1)
names = {0: ('???', (0, 0, 0, 0)), 1: ('V1', red), 2: ('L_MT', red)}
parcels = np.array([[0, 0, 1, 0, 1, 2, 2], [0, 0, 0, 1, 0, 0, 1]], 'float32')
nib.save(cifti2.Cifti2Image(parcels[:1], (cifti2.LabelAxis(['atlas'], names), brain)), 'a.dlabel.nii')
nib.save(cifti2.Cifti2Image(parcels, (cifti2.LabelAxis(['old', 'new'], names), brain)), 'two.dlabel.nii')
