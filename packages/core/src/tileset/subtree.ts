import { gunzipIfNeeded } from '../bytes/gzip';
import { parseJson, type DecodeLimits } from '../bytes/json';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import type { Availability } from './availability';
import { extensionOf, type Json } from '../content/checks';
import { badField, integerField, listField, objectField } from './fields';
import { tilesAbove, type ImplicitTiling } from './implicit-tiling';
import { readSemantics, semanticsBytes, type SemanticTable } from './subtree-metadata';

/** Which tiles, contents and further subtrees exist in a few levels of an implicit tree. */
export interface Subtree {
  tiles: Availability;
  contents: Availability[];
  children: Availability;
  tileSemantics: SemanticTable | undefined;
  contentSemantics: (SemanticTable | undefined)[];
}

/** The other files that a subtree may need. */
export interface SubtreeFiles {
  buffer(uri: string): Promise<Uint8Array>;
  /** The tileset's metadata schema, if it has one. */
  schema(): Promise<unknown>;
}

const MAGIC = 0x74627573;
const HEADER_BYTES = 24;

/** Reads a binary or a JSON subtree, gzipped or not. The result shares no memory with its input. */
export async function readSubtree(
  bytes: Uint8Array,
  { branching, subtreeLevels }: Pick<ImplicitTiling, 'branching' | 'subtreeLevels'>,
  files: SubtreeFiles,
  limits: DecodeLimits = {},
): Promise<Subtree> {
  const [jsonChunk, binaryChunk] = splitChunks(gunzipIfNeeded(bytes, limits.maxInflatedBytes));
  const json = objectField('The subtree', parseJson(jsonChunk, limits));
  const viewAt = await openBuffers(json, binaryChunk, files);

  function availabilityOf(name: string, value: unknown, count: number): Availability {
    const { constant, bitstream, bufferView } = objectField(name, value);
    const view = bitstream ?? bufferView;
    if (view === undefined) return integerField(`${name}.constant`, constant, 0, 1) === 1;
    const bits = viewAt(view);
    const length = Math.ceil(count / 8);
    if (bits.length >= length) return new Uint8Array(bits.subarray(0, length));
    throw new GlobeTilesError('invalid-data', `${name} needs ${length} bytes, but its buffer view has ${bits.length}.`);
  }

  const tileCount = tilesAbove(subtreeLevels, branching);
  const tiles = availabilityOf('tileAvailability', json.tileAvailability, tileCount);
  const stated = (extensionOf(json, '3DTILES_multiple_contents') ?? json).contentAvailability ?? [];
  const contents = [stated].flat().map((each) => availabilityOf('contentAvailability', each, tileCount));
  const children = availabilityOf(
    'childSubtreeAvailability',
    json.childSubtreeAvailability,
    branching ** subtreeLevels,
  );

  const tileTable = json.tileMetadata ?? extensionOf(json, '3DTILES_metadata');
  const contentTables = listField('contentMetadata', json.contentMetadata);
  const schema = tileTable !== undefined || contentTables.length > 0 ? await files.schema() : undefined;
  function semanticsOf(table: unknown, availability: Availability): SemanticTable | undefined {
    if (table === undefined || schema === undefined || availability === false) return undefined;
    const found = typeof table === 'number' ? listField('propertyTables', json.propertyTables)[table] : table;
    return readSemantics(objectField('A property table', found), schema, availability, viewAt);
  }
  return {
    tiles,
    contents,
    children,
    tileSemantics: semanticsOf(tileTable, tiles),
    contentSemantics: contents.map((availability, order) => semanticsOf(contentTables[order], availability)),
  };
}

export function subtreeBytes({ tiles, contents, children, tileSemantics, contentSemantics }: Subtree): number {
  let bytes = 0;
  for (const bits of [tiles, children, ...contents]) bytes += typeof bits === 'boolean' ? 0 : bits.length;
  for (const table of [tileSemantics, ...contentSemantics]) bytes += table ? semanticsBytes(table) : 0;
  return bytes;
}

function splitChunks(bytes: Uint8Array): [json: Uint8Array, binary: Uint8Array] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 4 || view.getUint32(0, true) !== MAGIC) return [bytes, new Uint8Array()];
  const cutShort = (length: number): GlobeTilesError =>
    new GlobeTilesError('invalid-data', `The subtree is cut short: it needs ${length} bytes, but has ${bytes.length}.`);
  if (bytes.length < HEADER_BYTES) throw cutShort(HEADER_BYTES);
  const version = view.getUint32(4, true);
  if (version !== 1) throw new GlobeTilesError('unsupported', `The subtree has version ${version}. Only 1 is read.`);
  const jsonEnd = HEADER_BYTES + Number(view.getBigUint64(8, true));
  const end = jsonEnd + Number(view.getBigUint64(16, true));
  if (end > bytes.length) throw cutShort(end);
  return [bytes.subarray(HEADER_BYTES, jsonEnd), bytes.subarray(jsonEnd, end)];
}

/** Returns a function from the index of a buffer view to its bytes. */
async function openBuffers(
  json: Json,
  binaryChunk: Uint8Array,
  files: SubtreeFiles,
): Promise<(index: unknown) => Uint8Array> {
  const buffers: Uint8Array[] = [];
  for (const buffer of listField('buffers', json.buffers)) {
    const { uri } = objectField('A buffer', buffer);
    if (uri !== undefined && uri !== null && typeof uri !== 'string') throw badField("A buffer's uri", 'a string', uri);
    buffers.push(uri ? await files.buffer(uri) : binaryChunk);
  }
  const views = listField('bufferViews', json.bufferViews);
  return (stated) => {
    const index = integerField("A buffer view's index", stated, 0, views.length - 1);
    const name = `bufferViews[${index}]`;
    const { buffer = 0, byteOffset = 0, byteLength } = objectField(name, views[index]);
    const bytes = buffers[integerField(`${name}.buffer`, buffer, 0, buffers.length - 1)];
    const start = integerField(`${name}.byteOffset`, byteOffset, 0, bytes.length);
    return bytes.subarray(start, start + integerField(`${name}.byteLength`, byteLength, 0, bytes.length - start));
  };
}
