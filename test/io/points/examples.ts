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
