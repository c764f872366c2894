// A glTF's JSON and bytes: the glb container, buffers, buffer views and images.
import { describeWrongBody, parseJson, type DecodeLimits } from '../bytes/json';
import { isJsonObject } from '../bytes/json-object';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { bytesAt, entryOf, extensionOf, invalid, listOf, objectOf, shown, wholeNumber, type Json } from './checks';
import { copyArray } from './components';
import { isDataUri, joinUri, readDataUri, type Decoding } from './decoding';
import { headerFields, magicOf } from './legacy-tile';

const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
/** No meshopt stream is smaller than this share of what it decodes to. */
const MESHOPT_BEST_RATIO = 4096;

export class GltfFile {
  readonly json: Json;
  private readonly buffers: (Uint8Array | undefined)[];
  private readonly decodedViews = new Map<number, Uint8Array>();

  /** Asks for the external buffers. `uri` is that of the file, relative to the tile. */
  constructor(
    bytes: Uint8Array,
    private readonly uri: string,
    readonly decoding: Decoding,
  ) {
    const { json, binary } = readContainer(bytes, decoding.limits);
    this.json = json;
    this.buffers = listOf(json.buffers).map((entry, index) => {
      const buffer = objectOf(entry);
      if (meshoptOf(buffer)?.fallback === true) return undefined;
      if (typeof buffer.uri === 'string') return this.file(buffer.uri, false);
      return index === 0 ? binary : undefined;
    });
  }

  /** Whatever a model outside the tile refers to is as shared as the model. */
  file(uri: string, isShared: boolean): Uint8Array | undefined {
    return this.decoding.file(joinUri(this.uri, uri), isShared || this.uri !== '');
  }

  entry(list: string, index: unknown): Json {
    return entryOf(this.json[list], index, `entry of the glTF's ${list} at`);
  }

  async decodeMeshopt(): Promise<void> {
    for (const [index, view] of listOf(this.json.bufferViews).entries()) {
      const meshopt = meshoptOf(objectOf(view));
      if (!meshopt) continue;
      const name = `The meshopt data of buffer view ${index}`;
      const source = this.range(meshopt, name);
      const count = wholeNumber(meshopt.count, `${name}: its count`);
      const stride = wholeNumber(meshopt.byteStride, `${name}: its byteStride`);
      const { mode, filter } = meshopt as { mode: string; filter?: string };
      if (!isMeshoptLayout(mode, filter, count, stride) || count * stride > MESHOPT_BEST_RATIO * source.length) {
        throw invalid(`${name} cannot hold ${count} ${shown(mode)} of ${stride} bytes with filter ${shown(filter)}.`);
      }
      this.decoding.allowance.spend(count * stride, name);
      try {
        this.decodedViews.set(index, await this.decoding.codecs.meshopt(source, { count, stride, mode, filter }));
      } catch (cause) {
        if (cause instanceof GlobeTilesError) throw cause;
        throw new GlobeTilesError('invalid-data', `${name} is corrupt.`, { cause });
      }
    }
  }

  view(index: unknown): Uint8Array {
    const view = this.entry('bufferViews', index);
    return this.decodedViews.get(Number(index)) ?? this.range(view, `Buffer view ${shown(index)}`);
  }

  /** The bytes of an image in the file, or the URI of one outside it, relative to the tile. */
  image(index: unknown): Uint8Array | string {
    const { uri, bufferView } = this.entry('images', index);
    if (bufferView !== undefined || typeof uri !== 'string') return this.view(bufferView);
    return isDataUri(uri) ? readDataUri(uri) : joinUri(this.uri, uri);
  }

  /** The index of a texture's image. Formats named by extensions are smaller than their fallbacks. */
  imageOf(texture: Json): unknown {
    const extensions = ['KHR_texture_basisu', 'EXT_texture_webp', 'EXT_texture_avif'];
    return extensions.map((name) => extensionOf(texture, name)?.source).find(Number.isInteger) ?? texture.source;
  }

  samplerOf({ sampler }: Json): Json {
    const { magFilter, minFilter, wrapS, wrapT } = objectOf(listOf(this.json.samplers)[sampler as number]);
    return { magFilter, minFilter, wrapS, wrapT };
  }

  private range({ buffer, byteOffset = 0, byteLength }: Json, name: string): Uint8Array {
    const bytes = this.buffers[wholeNumber(buffer, `${name}: its buffer`)];
    if (!bytes) throw invalid(`${name} is in buffer ${shown(buffer)}, which has no data.`);
    return bytesAt(bytes, wholeNumber(byteOffset, `${name}: its offset`), wholeNumber(byteLength, name), name);
  }
}

function meshoptOf(owner: Json): Json | undefined {
  return extensionOf(owner, 'EXT_meshopt_compression') ?? extensionOf(owner, 'KHR_meshopt_compression');
}

/** The decoder trusts its caller on these. */
function isMeshoptLayout(mode: string, filter: string | undefined, count: number, stride: number): boolean {
  const isPlain = filter === undefined || filter === 'NONE';
  const isIndexList = mode === 'INDICES' || (mode === 'TRIANGLES' && count % 3 === 0);
  if (isIndexList) return isPlain && (stride === 2 || stride === 4);
  if (mode !== 'ATTRIBUTES' || stride === 0 || stride % 4 !== 0 || stride > 256) return false;
  if (filter === 'OCTAHEDRAL' || filter === 'COLOR') return stride <= 8;
  return isPlain || filter === 'EXPONENTIAL' || (filter === 'QUATERNION' && stride === 8);
}

function readContainer(bytes: Uint8Array, limits: DecodeLimits): { json: Json; binary: Uint8Array | undefined } {
  const isBinary = magicOf(bytes) === 'glTF';
  if (!isBinary && describeWrongBody(bytes) !== 'JSON') {
    const found = describeWrongBody(bytes) ?? `${bytes.length} bytes that start ${shown(magicOf(bytes))}`;
    throw invalid(`Expected glTF, b3dm, i3dm, pnts or cmpt, but got ${found}.`);
  }
  const chunks = isBinary ? readChunks(bytes) : new Map([[JSON_CHUNK, bytes]]);
  const text = chunks.get(JSON_CHUNK);
  const json = text && parseJson(text, limits);
  if (!isJsonObject(json) || !isJsonObject(json.asset)) throw invalid('The glTF has no JSON with an "asset".');
  const { version } = json.asset;
  if (/^"?[^2"]/.test(shown(version ?? '2.0'))) throw oldVersion(shown(version));
  return { json, binary: chunks.get(BINARY_CHUNK) };
}

function readChunks(bytes: Uint8Array): Map<number, Uint8Array> {
  const [version, length] = headerFields(bytes, 2);
  if (version !== 2) throw oldVersion(String(version));
  const chunks = new Map<number, Uint8Array>();
  // Tiles pad their glb, and some writers count that padding in its length.
  for (let at = 12; at + 8 <= Math.min(length, bytes.length) && !chunks.has(BINARY_CHUNK);) {
    const [size, type] = copyArray(bytes, at, Uint32Array, 2, 'A glb chunk');
    if (type !== JSON_CHUNK && type !== BINARY_CHUNK) break;
    chunks.set(type, bytesAt(bytes, at + 8, size, `The glb's ${type === JSON_CHUNK ? 'JSON' : 'binary'} chunk`));
    at += 8 + size;
  }
  return chunks;
}

function oldVersion(version: string): GlobeTilesError {
  return new GlobeTilesError('unsupported', `Only glTF 2 is read, and this is version ${version}.`);
}
