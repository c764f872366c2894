import { gunzipIfNeeded } from '../bytes/gzip';
import { describeWrongBody, parseInflatedJson, type DecodeLimits } from '../bytes/json';
import { isJsonObject } from '../bytes/json-object';
import { errorAt, GlobeTilesError } from '../errors/globe-tiles-error';
import { vec3, type Vec3 } from '../geodesy/coordinates';
import { HEADER_BYTES, MAX_16_BIT_VERTICES, METADATA_ID, NORMALS_ID, WATER_MASK_BYTES, WATER_MASK_ID } from './layout';
import { QUANTIZED_MAX, type QuantizedMesh } from './quantized-mesh';

/** Metres. Anything larger is a no-data value such as −3.4e38, or not a height at all. */
const HEIGHT_LIMIT = 1e7;
/** A coordinate this few steps out of range is a producer's rounding, and is clamped. */
const ROUNDING_STEPS = 16;
/** There are only so many ids. */
const MAX_EXTENSIONS = 256;

/**
 * Decodes a quantized-mesh-1.0 tile, gzipped or not. The result shares no memory with `bytes`, which is left unchanged.
 * Throws a `GlobeTilesError` if the tile is truncated or corrupt.
 */
export function decodeQuantizedMesh(bytes: Uint8Array, limits: DecodeLimits = {}): QuantizedMesh {
  if (!ArrayBuffer.isView(bytes)) {
    throw new GlobeTilesError('invalid-argument', 'Expected a Uint8Array. Wrap an ArrayBuffer in `new Uint8Array()`.');
  }
  let raw = plainView(bytes);
  let gzipError: unknown;
  try {
    raw = gunzipIfNeeded(raw, limits.maxInflatedBytes);
  } catch (error) {
    gzipError = error;
  }
  return decodeInflatedMesh(raw, limits, gzipError);
}

/** A raw tile starts with a double, which can look like gzip by chance. So bytes that did not inflate are still tried. */
export function decodeInflatedMesh(raw: Uint8Array, limits: DecodeLimits, gzipError?: unknown): QuantizedMesh {
  try {
    return readTile(plainView(raw), limits);
  } catch (error) {
    const body = gzipError ? undefined : describeWrongBody(raw);
    throw body ? invalid('a tile', body) : (gzipError ?? error);
  }
}

/** The `slice` of a Node Buffer does not copy. */
function plainView({ buffer, byteOffset, byteLength }: Uint8Array): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function invalid(expected: string, actual: string | number): GlobeTilesError {
  return new GlobeTilesError('invalid-data', `Not valid quantized-mesh: expected ${expected}, but got ${actual}.`);
}

function truncated(what: string, needed: number, left: number): GlobeTilesError {
  return new GlobeTilesError(
    'invalid-data',
    `Truncated or corrupt quantized-mesh: expected ${needed} bytes for ${what}, but only ${left} remain.`,
  );
}

function readTile(bytes: Uint8Array, limits: DecodeLimits): QuantizedMesh {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let cursor = 0;

  /** Steps over `length` bytes, if they are there, and gives their offset. Nothing is allocated before this. */
  function take(length: number, what: string): number {
    if (length > bytes.length - cursor) throw truncated(what, length, bytes.length - cursor);
    return (cursor += length) - length;
  }
  const takeCount = (what: string): number => view.getUint32(take(4, `the ${what} count`), true);
  const pointAt = (at: number): Vec3 =>
    vec3(view.getFloat64(at, true), view.getFloat64(at + 8, true), view.getFloat64(at + 16, true));

  take(HEADER_BYTES, 'the header');
  const vertexCount = takeCount('vertex');
  const verticesAt = take(6 * vertexCount, `${vertexCount} vertices`);
  const indexBytes = vertexCount > MAX_16_BIT_VERTICES ? 4 : 2;
  take(cursor % indexBytes, 'padding');
  const triangleCount = takeCount('triangle');
  const trianglesAt = take(3 * indexBytes * triangleCount, `${triangleCount} triangles`);
  if (triangleCount === 0) throw invalid('at least one triangle', 'none');

  const minHeight = view.getFloat32(24, true);
  const maxHeight = view.getFloat32(28, true);
  if (!(Math.abs(minHeight) < HEIGHT_LIMIT && Math.abs(maxHeight) < HEIGHT_LIMIT)) {
    throw invalid(`finite heights within ${HEIGHT_LIMIT} m of zero`, `${minHeight} to ${maxHeight}`);
  }

  function takeEdge(side: string): Uint16Array | Uint32Array {
    const count = takeCount(`${side} edge`);
    return readIndices(view, take(count * indexBytes, `${count} ${side} edge indices`), count, vertexCount, false);
  }

  const mesh: QuantizedMesh = {
    center: pointAt(0),
    minHeight,
    maxHeight,
    boundingSphere: { center: pointAt(32), radius: view.getFloat64(56, true) },
    horizonPoint: pointAt(64),
    u: readCoordinates(view, verticesAt, vertexCount),
    v: readCoordinates(view, verticesAt + 2 * vertexCount, vertexCount),
    height: readCoordinates(view, verticesAt + 4 * vertexCount, vertexCount),
    indices: readIndices(view, trianglesAt, 3 * triangleCount, vertexCount, true),
    edges: { west: takeEdge('west'), south: takeEdge('south'), east: takeEdge('east'), north: takeEdge('north') },
    unknownExtensions: [],
  };
  for (const { id, data } of findExtensions(bytes, view, cursor)) addExtension(mesh, id, data, limits);
  return mesh;
}

/** A running sum of zigzag deltas. */
function readCoordinates(view: DataView, at: number, count: number): Uint16Array {
  const values = new Uint16Array(count);
  let value = 0;
  for (let i = 0; i < count; i++) {
    const code = view.getUint16(at + 2 * i, true);
    value = (value + ((code >> 1) ^ -(code & 1))) & 0xffff;
    values[i] = value > QUANTIZED_MAX ? clampRounding(value) : value;
  }
  return values;
}

function clampRounding(value: number): number {
  if (value <= QUANTIZED_MAX + ROUNDING_STEPS) return QUANTIZED_MAX;
  if (value > 0xffff - ROUNDING_STEPS) return 0;
  throw invalid(`vertex coordinates from 0 to ${QUANTIZED_MAX}`, value);
}

function readIndices(
  view: DataView,
  at: number,
  count: number,
  vertexCount: number,
  highWaterCoded: boolean,
): Uint16Array | Uint32Array {
  const wide = vertexCount > MAX_16_BIT_VERTICES;
  const indices = wide ? new Uint32Array(count) : new Uint16Array(count);
  let mark = 0;
  for (let i = 0; i < count; i++) {
    const code = wide ? view.getUint32(at + 4 * i, true) : view.getUint16(at + 2 * i, true);
    // Storing wraps the index to its width, which real tiles rely on.
    indices[i] = highWaterCoded ? mark - code : code;
    if (code === 0) mark++;
    if (indices[i] >= vertexCount) throw invalid(`indices below the vertex count of ${vertexCount}`, indices[i]);
  }
  return indices;
}

type Extensions = QuantizedMesh['unknownExtensions'];

/** Tiles made for the old `vertexnormals` have big-endian lengths. Only the right order ends where the tile does. */
function findExtensions(bytes: Uint8Array, view: DataView, start: number): Extensions {
  function walk(littleEndian: boolean): Extensions | GlobeTilesError {
    const found: Extensions = [];
    // Zeros to the end are padding.
    for (let at = start; bytes.subarray(at).some(Boolean);) {
      const id = bytes[at];
      const left = bytes.length - at;
      const length = 5 + (left < 5 ? 0 : view.getUint32(at + 1, littleEndian));
      if (length > left) return truncated(`extension ${id}`, length, left);
      if (found.length === MAX_EXTENSIONS) return invalid(`at most ${MAX_EXTENSIONS} extensions`, 'more');
      found.push({ id, data: bytes.subarray(at + 5, (at += length)) });
    }
    return found;
  }
  const usual = walk(true);
  if (Array.isArray(usual)) return usual;
  const old = walk(false);
  if (Array.isArray(old)) return old;
  throw usual;
}

function addExtension(mesh: QuantizedMesh, id: number, data: Uint8Array, limits: DecodeLimits): void {
  if (id === NORMALS_ID) {
    if (data.length !== 2 * mesh.u.length) throw invalid(`${2 * mesh.u.length} bytes of normals`, data.length);
    mesh.normals = data.slice();
  } else if (id === WATER_MASK_ID) {
    if (data.length !== 1 && data.length !== WATER_MASK_BYTES) {
      throw invalid(`a water mask of 1 or ${WATER_MASK_BYTES} bytes`, data.length);
    }
    mesh.waterMask = data.slice();
  } else if (id === METADATA_ID) {
    if (data.length < 4) throw truncated('the length of the metadata', 4, data.length);
    const length = new DataView(data.buffer, data.byteOffset).getUint32(0, true);
    if (length > data.length - 4) throw truncated('the metadata', length, data.length - 4);
    if (length > 0) mesh.metadata = readMetadata(data.subarray(4, 4 + length), limits);
  } else {
    mesh.unknownExtensions.push({ id, data: data.slice() });
  }
}

function readMetadata(json: Uint8Array, limits: DecodeLimits): Record<string, unknown> {
  let metadata: unknown;
  try {
    metadata = parseInflatedJson(json, limits);
  } catch (cause) {
    const { code, message } = errorAt(undefined, cause);
    throw new GlobeTilesError(code, `The tile's metadata cannot be read. ${message}`, { cause });
  }
  if (!isJsonObject(metadata)) throw invalid('a JSON object as metadata', JSON.stringify(metadata).slice(0, 40));
  return metadata;
}
