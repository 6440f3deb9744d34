import { type Document, type GLTF, type JSONDocument, Logger, WebIO } from '@gltf-transform/core';
import { quote, refuse } from '../core/refuse.js';
import { wasmPlace } from '../core/wasm-place.js';
import { checkGltf, DRACO, MESHOPT } from './gltf-check.js';
import { type GltfFile, resolveUri } from './gltf-file.js';
import type { Source } from './source.js';

/** Required extensions that are applied here, or that leave the geometry alone. */
const UNDERSTOOD =
  /draco_mesh|meshopt_compression|mesh_quantization|gpu_instancing|material|texture|light|technique|metadata|features|animation|xmp|visibility|CESIUM_RTC/;

async function dracoDecoder(): Promise<unknown> {
  const { createDecoderModule } = (await import('draco3dgltf')).default;
  const url = (): URL => new URL('draco3dgltf/draco_decoder_gltf.wasm', import.meta.url);
  return createDecoderModule(wasmPlace(url, 'draco3dgltf/draco_decoder_gltf.wasm'));
}

async function readerFor(codecs: string[]): Promise<WebIO> {
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  if (codecs.length === 0) return io;
  const { KHRDracoMeshCompression, EXTMeshoptCompression } = await import('@gltf-transform/extensions');
  if (codecs.includes(DRACO)) {
    io.registerExtensions([KHRDracoMeshCompression]).registerDependencies({ 'draco3d.decoder': await dracoDecoder() });
  }
  if (codecs.includes(MESHOPT)) {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    await MeshoptDecoder.ready;
    io.registerExtensions([EXTMeshoptCompression]).registerDependencies({ 'meshopt.decoder': MeshoptDecoder });
  }
  return io;
}

/** The bytes of each buffer. Meshopt's fallback buffers are never read. */
export async function loadBuffers(source: Source, { json, binary }: GltfFile): Promise<(Uint8Array | undefined)[]> {
  const needed = new Set<number>();
  for (const view of json.bufferViews ?? []) {
    // Khronos's edition of the extension has the same layout.
    const packed = view.extensions?.[MESHOPT] ?? view.extensions?.KHR_meshopt_compression;
    if (packed) view.extensions = { [MESHOPT]: packed };
    needed.add(((packed as GLTF.IBufferView | undefined) ?? view).buffer);
  }
  const buffers: (Uint8Array | undefined)[] = [];
  for (const [k, { uri }] of (json.buffers ?? []).entries()) {
    if (needed.has(k)) buffers[k] = uri === undefined ? binary : await resolveUri(source, uri);
  }
  return buffers;
}

/** Decodes the meshes and accessors alone, so that nothing else in the file can stop a measurement. */
export async function decodeGeometry(
  json: GLTF.IGLTF,
  buffers: (Uint8Array | undefined)[],
  name: string,
): Promise<Document> {
  const unknown = json.extensionsRequired?.find((extension) => !UNDERSTOOD.test(extension));
  if (unknown) refuse(name, `it needs the glTF extension ${quote(unknown)}, which is not supported`);
  checkGltf(json, buffers, name);
  const { accessors, bufferViews = [] } = json;
  // Where a sparse part states no offset, glTF-Transform would take that of the accessor's base.
  for (const { sparse } of accessors ?? [])
    for (const part of sparse ? [sparse.indices, sparse.values] : []) part.byteOffset ??= 0;
  const meshes = (json.meshes ?? []).map(({ primitives }) => ({
    primitives: primitives.map(({ attributes, indices, mode, extensions }) => {
      const strays = [indices ?? 0, ...Object.values(attributes)].filter((accessor) => !accessors?.[accessor]);
      if (strays.length > 0) refuse(name, 'a mesh uses an accessor that the file does not have');
      return { attributes, indices, mode, extensions };
    }),
  }));
  const codecs = [
    ...(meshes.some(({ primitives }) => primitives.some(({ extensions }) => extensions?.[DRACO])) ? [DRACO] : []),
    ...(bufferViews.some(({ extensions }) => extensions?.[MESHOPT]) ? [MESHOPT] : []),
  ];
  const bufferList = (json.buffers ?? []).map((_, k) => ({ uri: `${k}`, byteLength: buffers[k]?.length ?? 0 }));
  const geometry = {
    accessors,
    bufferViews,
    meshes,
    buffers: bufferList,
    extensionsUsed: codecs,
    extensionsRequired: codecs,
  };
  // Typed arrays must be aligned, which a chunk of a caller's bytes need not be.
  const aligned = (bytes: Uint8Array = new Uint8Array(0)): Uint8Array =>
    bytes.byteOffset % 4 ? new Uint8Array(bytes) : bytes;
  const resources = Object.fromEntries(bufferList.map(({ uri }, k) => [uri, aligned(buffers[k])]));
  return (await readerFor(codecs)).readJSON({
    json: { asset: { version: '2.0' }, ...geometry },
    resources,
  } as JSONDocument);
}
