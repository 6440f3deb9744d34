export const FCSV_HEADER = `# Markups fiducial file version = 5.6
# CoordinateSystem = LPS
# columns = id,x,y,z,ow,ox,oy,oz,vis,sel,lock,label,desc,associatedNodeID
`;

export const MARKUPS = `{ "markups": [
  { "type": "Fiducial", "controlPoints": [
    { "label": "Stirn ü", "position": [1.5, 2, 3], "positionStatus": "defined" },
    { "label": "lost", "position": [0, 0, 0], "positionStatus": "undefined" } ] },
  { "type": "Line", "coordinateSystem": "RAS", "controlPoints": [{ "position": [4, 5, 6] }] },
  { "type": "ROI" } ] }`;

export const PICKED_POINTS = `<!DOCTYPE PickedPoints>
<PickedPoints>
 <DocumentData><DataFileName name="a.ply"/></DocumentData>
 <point z="3" name="Stirn ü &amp; Nase" x="1.5" active="1" y="2"/>
 <point x="0" y="0" z="0" active="0" name="lost"/>
 <point x="4" y="5" z="6"/>
</PickedPoints>
`;

export const TPS = `LM=2
2 -1
-1.00000 -1.00000
CURVES=1
POINTS=3
4 6
nan nan
8 10
OUTLINES=1
POINTS=2
12 14
16 18
IMAGE=jaw.jpg
ID=left jaw
SCALE=0.5
LM3=1
-1 -1 -2
IMAGE=C:\\scans\\b 2.tif
`;

export const DTA = `'Landmark data
1 2L 6 1 9999 Dim=3

skull 1
skull 2

1 2 3
9999 9999 9999

-7 8 9
1.0e+001 11 12
`;

export const MORPHOLOGIKA = `'two apes
[Individuals]
2
[landmarks]
2
[dimensions]
3
[names]
Pan 1
Pan 2
[rawpoints]
'#1
1 2 3
NA NA NA
'#2
7 8 9
10 11 -12
[wireframe]
1 2
`;

export const EDITOR = `Version 1.0
7
S000 1 2 3
S001 9.999e+003 9.999e+003 9.999e+003
C000-000 1 2 3
C000-001 4 5 6
C001-000 4 5 6
C001-001 7 8 9
P000-000 1 1 1
`;

export const AMIRA = `# Avizo 3D ASCII 3.0
define Markers 2
Parameters {
  Units {
    Coordinates "µm"
  }
  NumSets 2,
  ContentType "LandmarkSet"
}
Markers { float[3] Coordinates } @1
Markers { float[3] Coordinates2 } @2
Markers { byte Type } @3
@1
1 2 3
4 5 6
@2
7 8 9
10 11 12
@3
0
0
`;

/** Slicer markups with these fields, each of two points. */
export function markupsOf(markups) {
  const controlPoints = [{ position: [1, 2, 3] }, { position: [4, 5, 6] }];
  return JSON.stringify({ markups: markups.map((markup) => ({ ...markup, controlPoints })) });
}
