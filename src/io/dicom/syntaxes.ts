/** Transfer syntaxes: DICOM PS3.5, section 10 and annex A. */

export const IMPLICIT_LITTLE = '1.2.840.10008.1.2';
export const EXPLICIT_LITTLE = '1.2.840.10008.1.2.1';
export const DEFLATED = '1.2.840.10008.1.2.1.99';
export const EXPLICIT_BIG = '1.2.840.10008.1.2.2';

export type Codec = 'none' | 'rle' | 'jpeg' | 'jpeg-ls' | 'jpeg-2000';

/** By what follows the UID of implicit little endian. */
const CODECS = new Map<string, Codec>([
  ['', 'none'],
  ['.1', 'none'],
  ['.1.98', 'none'],
  ['.1.99', 'none'],
  ['.2', 'none'],
  ['.5', 'rle'],
  ['.4.50', 'jpeg'],
  ['.4.51', 'jpeg'],
  ['.4.57', 'jpeg'],
  ['.4.70', 'jpeg'],
  ['.4.80', 'jpeg-ls'],
  ['.4.81', 'jpeg-ls'],
  ['.4.90', 'jpeg-2000'],
  ['.4.91', 'jpeg-2000'],
  ['.4.201', 'jpeg-2000'],
  ['.4.202', 'jpeg-2000'],
  ['.4.203', 'jpeg-2000'],
]);

/** How the pixels are packed; undefined for a syntax that is not read. */
export function codecOf(syntax: string): Codec | undefined {
  return syntax.startsWith(IMPLICIT_LITTLE) ? CODECS.get(syntax.slice(IMPLICIT_LITTLE.length)) : undefined;
}

export function mayBeLossy(syntax: string): boolean {
  return /\.4\.(50|51|81|91|203)$/.test(syntax);
}

/** A syntax that is not read, in words for a message. */
export function describeSyntax(syntax: string): string {
  if (/^1\.2\.840\.10008\.1\.2\.4\.10\d(\.1)?$/.test(syntax)) return 'video';
  if (/^1\.2\.840\.10008\.1\.2\.4\.11[012]$/.test(syntax)) return 'JPEG XL';
  return /^[\d.]{1,64}$/.test(syntax) ? `the transfer syntax ${syntax}` : 'an unknown transfer syntax';
}
