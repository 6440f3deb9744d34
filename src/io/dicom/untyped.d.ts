// These packages bring no types.

declare module 'dicom-character-set' {
  export function convertBytes(characterSet: string, bytes: Uint8Array, options: { vr: string }): string;
}

declare module '@cornerstonejs/*/decodewasmjs' {
  export default function createModule(options: object): Promise<Record<string, unknown>>;
}
