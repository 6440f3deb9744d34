/** A scan of any size: a ball of spongy bone, with noise, in 16 bits. */
export const SPACING = [0.5, 0.5, 1];
export const LEVEL = 20_000.5;

/** Struts across the scan. */
const STRUTS = 7;

export function boneSlice([columns, rows, slices], z) {
  const waves = (count, wave) =>
    Float64Array.from({ length: count }, (_, i) => wave((2 * Math.PI * STRUTS * i) / count));
  const [[sinX, cosX], [sinY, cosY], [sinZ, cosZ]] = [columns, rows, slices].map((count) =>
    [Math.sin, Math.cos].map((wave) => waves(count, wave)),
  );
  const values = new Uint16Array(columns * rows);
  let noise = 2654435761 * (z + 1);
  for (let y = 0; y < rows; y++) {
    const offCentre = (y / rows - 0.5) ** 2 + (z / slices - 0.5) ** 2;
    for (let x = 0; x < columns; x++) {
      const gyroid = sinX[x] * cosY[y] + sinY[y] * cosZ[z] + sinZ[z] * cosX[x];
      const depth = Math.min(gyroid - 0.3, 40 * (0.2 - offCentre - (x / columns - 0.5) ** 2));
      noise = Math.imul(noise, 1664525) + 1013904223;
      values[y * columns + x] = 20_000 + 15_000 * Math.max(depth, -1) + (noise >> 23);
    }
  }
  return values;
}

/** The plainest TIFF of a slice: little-endian, in one strip. */
export function tiffOf(values, columns, rows) {
  const start = 128;
  const tags = {
    256: columns,
    257: rows,
    258: 16,
    259: 1,
    262: 1,
    273: start,
    277: 1,
    278: rows,
    279: values.byteLength,
  };
  const header = Buffer.alloc(start);
  header.write('II*\0\x08\0\0\0', 'latin1');
  header.writeUInt16LE(Object.keys(tags).length, 8);
  Object.entries(tags).forEach(([tag, value], k) => {
    const at = 10 + 12 * k;
    header.writeUInt16LE(Number(tag), at);
    header.writeUInt16LE(value < 2 ** 16 ? 3 : 4, at + 2);
    header.writeUInt32LE(1, at + 4);
    header.writeUInt32LE(value, at + 8);
  });
  return Buffer.concat([header, Buffer.from(values.buffer)]);
}
