/// <reference path="../untyped.d.ts" />
/** CharLS, OpenJPEG and libjpeg-turbo, each loaded when a frame first needs it. */
import { refuse } from '../../core/refuse.js';

interface Decoder {
  getEncodedBuffer(length: number): Uint8Array;
  decode(): void;
  getDecodedBuffer(): Uint8Array;
  delete(): void;
}

// In Node a codec finds its WebAssembly beside itself. Bundlers see the URL, and copy the file into the page.
const CODECS = {
  'jpeg-ls': {
    title: 'JPEG-LS',
    decoder: 'JpegLSDecoder',
    load: () => import('@cornerstonejs/codec-charls/decodewasmjs'),
    locate: () => new URL('@cornerstonejs/codec-charls/decodewasm', import.meta.url).href,
  },
  'jpeg-2000': {
    title: 'JPEG 2000',
    decoder: 'J2KDecoder',
    load: () => import('@cornerstonejs/codec-openjpeg/decodewasmjs'),
    locate: () => new URL('@cornerstonejs/codec-openjpeg/decodewasm', import.meta.url).href,
  },
  lossy: {
    title: 'JPEG',
    decoder: 'JPEGDecoder',
    load: () => import('@cornerstonejs/codec-libjpeg-turbo-8bit/decodewasmjs'),
    locate: () => new URL('@cornerstonejs/codec-libjpeg-turbo-8bit/decodewasm', import.meta.url).href,
  },
};

type Kind = keyof typeof CODECS;

interface Instance {
  Decoder: new () => Decoder;
  /** What the codec printed. Some faults are only printed, and the frame is then blank or partial. */
  printed: string[];
}

const COMPLAINT = /error|corrupt|premature|fail/i;
const instances = new Map<Kind, Promise<Instance>>();

async function instantiate(kind: Kind): Promise<Instance> {
  const { decoder, load, locate } = CODECS[kind];
  const printed: string[] = [];
  const print = (line: string): void => void printed.push(line);
  const where = globalThis.process?.versions?.node ? {} : { locateFile: locate };
  const module = await (await load()).default({ print, printErr: print, ...where });
  return { Decoder: module[decoder] as Instance['Decoder'], printed };
}

function run({ Decoder, printed }: Instance, bytes: Uint8Array): Uint8Array | undefined {
  try {
    printed.length = 0;
    const decoder = new Decoder();
    decoder.getEncodedBuffer(bytes.length).set(bytes);
    decoder.decode();
    // The output lies in the codec's memory, and may be a clamped array.
    const pixels = new Uint8Array(decoder.getDecodedBuffer());
    decoder.delete();
    return printed.some((line) => COMPLAINT.test(line)) ? undefined : pixels;
  } catch {
    return undefined;
  }
}

/** The frame as little-endian pixels, which must come to `size` bytes. */
export async function decodeWithWasm(kind: Kind, bytes: Uint8Array, size: number, name: string): Promise<Uint8Array> {
  // An instance that fails to load or to decode is dropped: its memory may be in any state.
  const loading = instances.get(kind) ?? instantiate(kind);
  instances.set(kind, loading);
  let pixels: Uint8Array | undefined;
  try {
    pixels = run(await loading, bytes);
  } finally {
    if (!pixels) instances.delete(kind);
  }
  return pixels?.length === size ? pixels : refuse(name, `the ${CODECS[kind].title} pixel data is damaged`);
}
