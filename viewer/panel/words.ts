/** What the words in each part of the panel mean. The glossary in docs/viewer.md says the same. */

export const WORDS = {
  Lengths: {
    Exact: 'The shortest path over the surface. This is the length to report.',
    Smoothed: 'A quick path, pulled taut. It is too long if it passes the wrong side of a hole or a fold.',
    Dijkstra: 'The shortest path along the edges of the triangles. Its zigzags make it too long.',
    Euclidean: 'The straight line between the points, as callipers measure it.',
    'From exact': 'How much longer or shorter than the exact path.',
    'Last segment': 'The length between the last two anchors.',
    'Followed, As drawn': 'A curve that clings to what Follow names, or one that came ready made, such as an isoline.',
    Cost: 'A score, and no length to report. Each step of a followed curve counts less, the better it lies on what it follows.',
  },
  Tracing: {
    Anchor: 'A point that you place. A curve runs from one to the next.',
    Wire: 'The preview from the last anchor to the pointer. A click fixes it, as the exact path unless it follows something.',
    Follow: 'What the wire clings to: valleys, ridges, creases (both kinds), or the low or high end of your values.',
    'Open, closed': 'A closed curve, or loop, comes back to its first anchor.',
    Cut: 'Slits the surface along the chosen curve. Your file is not changed.',
  },
  Curves: {
    '≈': 'The length is not exact yet.',
    'Pull tight, Loosen':
      'Lets a loop slide off its anchors to the shortest one nearby, as a string does round a neck, or takes that back. A loop that would shrink to a point is refused.',
    'Resample to': 'Spaces this many points evenly along the curve, as semi-landmarks.',
    Ticked: 'Shown. A curve’s box hides it, and the swatch beside its name colours it.',
  },
  Pieces: {
    Piece: 'A part of the surface that is joined to no other, with its area. It can be hidden, measured and cut again.',
    'Loose before': 'Pieces that were apart before any cut.',
    'Mend cuts': 'Takes back every cut.',
  },
  Distance: {
    Source: 'A point, landmark or region that distances are measured from, over the surface.',
    'Fast, exact':
      'The approximate map comes first, and the exact one replaces it. Between vertices both are interpolated, so the value at the pointer has a ≈.',
    'Radius limit': 'How far to measure. Grey is beyond it, or on a piece with no source.',
    Isolines: 'Lines of equal distance, like contours. As curves, they can be exported and cut along.',
    'Voronoi cells': 'Colours each place by its nearest source.',
    'Unreached as': 'The number to export where the map does not reach. Workbench needs one, such as -1.',
  },
  Landmarks: {
    Landmark: 'A named point. Click one to start or end a curve there; move it, and its curves follow.',
    At: 'Its x, y and z in the mesh’s own coordinates, whatever the Scale. A typed position goes to the nearest point of the surface.',
    'Join into a curve': 'Runs a curve through a plain list of landmarks, in order.',
  },
  Regions: {
    Region:
      'One side of a loop, at first the smaller, with its area and the mean of each set of values. It follows the loop’s edits, and cuts nothing.',
    'As mask':
      'Leaves out all but the region and a rim of the faces that its outline touches, so that the loop stays on the surface. Its exported label has no rim.',
    'As sources': 'Maps the distance from its vertices.',
  },
  Results: {
    'Path, loop, chord': 'A length over the surface, the same round a closed curve, and one in a straight line.',
    Girth: 'The length of a loop that is pulled tight, or of a tape round a section.',
    Protocol: 'A list of measurements between named landmarks, to repeat on the next specimen.',
  },
  Section: {
    Section: 'The lines where a plane meets the surface. Drag its grip or its slider, or type its coordinate.',
    'Sagittal, coronal, axial': 'Planes that part left from right, front from back, and top from bottom.',
    'Length, Tape measure': 'Along the surface, and round it as a tape goes, bridging hollows and an open line’s gap.',
    Keep: 'Makes the line a curve.',
  },
  'Two surfaces': {
    'Trace on': 'The shape that is drawn, such as an inflated cortex. It changes only the picture.',
    'Measure on': 'The shape that every path, number, coordinate and exported file is of.',
  },
  'Values and labels': {
    'Values, labels': 'A number for each vertex, such as thickness, or the name of the region that it is in.',
    Take: 'The vertices that the buttons act on: one region, all regions, or where the values are neither 0 nor NaN (not a number).',
    Mask: 'The part that may be measured. Faces outside it are dark grey, and take no clicks.',
    'Keep only, Leave out':
      'Masks out all the rest, such as a cortex’s medial wall; or masks out these, on top of any mask.',
    'As sources': 'Maps the distance from them.',
    Filter: 'Makes new values from these, and lists them beside the old.',
  },
  Filters: {
    'Smooth, gaussian': 'Blurs. Sigma is the width of the blur, and its FWHM is 2.355 sigmas.',
    'Laplacian, medialness': 'Pick out spots, and the middles of bright bands, of about that size.',
    'Erode, dilate': 'Shrink or grow what is bright, by the radius.',
    'Open, close': 'Remove bright specks, or fill dark gaps, smaller than the radius.',
    Flatten: 'Takes away shading that is broader than the radius.',
  },
  Colours: {
    'Colour map, Range': 'The run of colours, and the values at its two ends.',
    Threshold: 'Leaves the surface bare below, above or within ± of a value. No exported file is changed.',
  },
  'Placing points': {
    Specimen: 'Which of the file’s sets of points belongs on this mesh.',
    Space:
      'Which way the points’ x, y and z run: to the left, posterior and superior (LPS), or right and anterior (RAS).',
    Frame: 'Whether the points were picked on the mesh, or on the scan that it was made from.',
    'Points in, Mesh in': 'The unit of each file.',
    'Snap to': 'Where a point that is off the surface is moved.',
  },
  'Other unsaved work': {
    Switch: 'Takes up work on this mesh that a closed tab never exported. Yours takes its place in the list.',
  },
  Mesh: {
    Mesh: 'A surface of flat triangles, or faces. Their corners are its vertices.',
    'Unit, Scale': 'Every length shown is multiplied by the scale, and labelled with the unit.',
    'Weld, stitching':
      'Joins vertices that nearly touch, so that paths cross a seam or a crack. A distance is in the file’s own unit.',
    'Rim, open edge': 'An edge with a face on one side only.',
    'T-junction': 'A vertex that lies on another face’s edge.',
    'Export JSON': 'Saves your landmarks, curves, regions and cuts, in a file that opens here again.',
  },
  Spectrum: {
    Mode: 'A pattern in which the surface would vibrate, from broad to fine.',
    Eigenvalue: 'How fine a mode is. The list describes the shape, however it is turned or bent.',
    '× area': 'The eigenvalue times the area, which does not depend on size either.',
  },
  Cohort: {
    Cohort: 'Specimens with the same landmarks, compared with position, turn and size taken away.',
    'PC1, PC2': 'The principal components, or modes: the main ways in which the shapes differ, each with its share.',
    'Score, SD': 'Where a specimen lies along a mode, and that in standard deviations from the mean.',
    'Outlier, mirrored': 'A specimen far from the rest, or one that fits them better as its mirror image.',
    'This mesh is': 'Whose landmarks give the open mesh its scores, and guide the warp.',
    Warp: 'Bends a copy of the mesh along the mode that runs across. Nothing is measured on it.',
  },
  Scan: {
    'Voxel, spacing': 'One cell of the scan’s grid, and its size. Every length depends on it.',
    'Series, volume': 'One of several scans in the same files.',
    'Read again': 'Chooses another series, spacing, crop or shrinking.',
    Attributes: 'What a DICOM series records of its first slice.',
  },
  Surface: {
    Level: 'The scan’s value at which the surface lies. The chart shows how common each value is.',
    'Bone, Skin, Suggested': 'The usual levels in a CT, and one found from this scan’s values.',
    Inside: 'The label to take, in a segmentation or any scan with up to 200 whole values.',
    'Close the ends': 'Caps the surface where it meets the edge of the scan.',
    Smooth: 'Passes that even out the steps between voxels. Labels start with 20.',
    'Reduce to': 'The most triangles to keep. Unless you allow more, it is 4 million, with a warning.',
    Filters: 'Change the scan first, in order. Write each as name:size in millimetres, with spaces between.',
  },
  Slices: {
    'Axial, coronal, sagittal': 'Seen from the feet, the front and the side. The patient’s right is on your left.',
    'L, R, A, P, S, I': 'Left, right, anterior (front), posterior (back), superior (top) and inferior (bottom).',
    'Window, Centre, Width': 'The span of values that is drawn from black to white.',
  },
  Volume: {
    Weight: 'How much a value counts, by the line over the chart: the transfer function.',
    'Maximum intensity': 'Each line of sight shows the weight of its greatest value.',
    Radiograph: 'Each shows the sum of its weights, as an X-ray does. About the greatest sum is white.',
    Colour: 'Each shows its values from front to back, lit from the eye, and as opaque as their weights.',
    'Strength, Surface': 'The volume’s brightness or opacity, and the surface’s. A faded surface still takes clicks.',
  },
  View: {
    'Anterior, posterior, superior, inferior': 'Front, back, top and bottom, for a mesh in RAS or LPS.',
    Orthographic: 'Without perspective. Only then does one scale hold across the picture, or a snapshot.',
    'Mesh axes':
      'Which way x, y and z run: to the left, posterior and superior (LPS), or right and anterior (RAS). It holds for points placed from then on, and for exports to Slicer.',
    Clip: 'Hides the near side of a plane. Clicks pass through what is hidden, and paths still run over it.',
  },
  Display: {
    'Flat shading, Wireframe': 'Show each triangle as a facet, or by its edges.',
    'Mesh colours': 'The colours and textures in the mesh’s file.',
    'Hidden lines': 'Shows curves faintly where they run behind the surface.',
    'Edge lines': 'Mark rims, and edges that turn by more than 25°. They start on for machine parts.',
    'Light, Ambient': 'Where the lamp stands, and how bright the shadows are.',
  },
};

export type Topic = keyof typeof WORDS;
