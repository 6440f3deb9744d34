/// <reference path="../untyped.d.ts" />
/** CharLS, OpenJPEG and libjpeg-turbo, each loaded when a frame first needs it. */
import { refuse } from '../../core/refuse.js';
import { wasmPlace } from '../../core/wasm-place.js';

interface Decoder {
  getEncodedBuffer(length: number): Uint8Array;
  decode(): void;
  getDecodedBuffer(): Uint8Array;
  delete(): void;
}

const CODECS = {
  'jpeg-ls': {
    title: 'JPEG-LS',
    decoder: 'JpegLSDecoder',
    load: () => import('@cornerstonejs/codec-charls/decodewasmjs'),
    url: () => new URL('@cornerstonejs/codec-charls/decodewasm', import.meta.url),
    file: '@cornerstonejs/codec-charls/dist/charlswasm_decode.wasm',
  },
  'jpeg-2000': {
    title: 'JPEG 2000',
    decoder: 'J2KDecoder',
    load: () => import('@cornerstonejs/codec-openjpeg/decodewasmjs'),
    url: () => new URL('@cornerstonejs/codec-openjpeg/decodewasm', import.meta.url),
    file: '@cornerstonejs/codec-openjpeg/dist/openjpegwasm_decode.wasm',
  },
  lossy: {
    title: 'JPEG',
    decoder: 'JPEGDecoder',
    load: () => import('@cornerstonejs/codec-libjpeg-turbo-8bit/decodewasmjs'),
    url: () => new URL('@cornerstonejs/codec-libjpeg-turbo-8bit/decodewasm', import.meta.url),
    file: '@cornerstonejs/codec-libjpeg-turbo-8bit/dist/libjpegturbowasm_decode.wasm',
  },
};

type Kind = keyof typeof CODECS;

type DecoderClass = new () => Decoder;

const loaded = new Map<Kind, Promise<DecoderClass>>();

async function instantiate(kind: Kind): Promise<DecoderClass> {
  const { decoder, load, url, file } = CODECS[kind];
  // OpenJPEG prints a few lines for every frame.
  const print = (): void => {};
  const module = await (await load()).default({ print, printErr: print, ...wasmPlace(url, file) });
  return module[decoder] as DecoderClass;
}

/** Undefined for a damaged stream, at which two of the codecs throw and OpenJPEG gives no bytes. */
function run(Decoder: DecoderClass, bytes: Uint8Array, size: number): Uint8Array | undefined {
  try {
    const decoder = new Decoder();
    decoder.getEncodedBuffer(bytes.length).set(bytes);
    decoder.decode();
    // The output lies in the codec's memory, and may be a clamped array.
    const pixels = new Uint8Array(decoder.getDecodedBuffer());
    decoder.delete();
    return pixels.length === size ? pixels : undefined;
  } catch {
    return undefined;
  }
}

/** The frame as little-endian pixels, which must come to `size` bytes. */
export async function decodeWithWasm(kind: Kind, bytes: Uint8Array, size: number, name: string): Promise<Uint8Array> {
  const loading = loaded.get(kind) ?? instantiate(kind);
  loaded.set(kind, loading);
  let pixels: Uint8Array | undefined;
  try {
    pixels = run(await loading, bytes, size);
  } finally {
    // An instance that fails to load or to decode is dropped: its memory may be in any state.
    if (!pixels) loaded.delete(kind);
  }
  return pixels ?? refuse(name, `the ${CODECS[kind].title} pixel data is damaged`);
}
