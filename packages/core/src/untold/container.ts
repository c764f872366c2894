// The header and chunks of a `.untold` file.
import { bytesAt, invalid, unsupported, type Allowance } from '../content/checks';
import { OBJECT_BYTES } from '../content/placement';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { Fields, startsWith } from './fields';
import { expandLz4, LZ4_BEST_RATIO } from './lz4';

export type Sha256 = (bytes: Uint8Array<ArrayBuffer>) => Promise<Uint8Array>;

const HEADER_BYTES = 204;
const ENTRY_BYTES = 40;
const MAX_CHUNKS = 4096;
const MAX_STRING_BYTES = 4096;
const LATEST_VERSION = 4;
const ANIMATION_ONLY = 5;
const STORED = 0;
const LZ4 = 1;
const ZSTANDARD = 2;
const CHUNK_TYPES = { string: 1, entity: 2, mesh: 3, material: 4, texture: 5, vertex: 6, index: 7, edge: 18 };

type ChunkName = keyof typeof CHUNK_TYPES;

interface Chunk {
  type: number;
  compression: number;
  stored: Uint8Array;
  length: number;
  records: number;
}

export function isUntold(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'UNTOLD\0\0');
}

export class Container {
  readonly version: number;
  readonly rootMatrix: number[];
  private readonly chunks: Chunk[];
  private readonly byType: Map<number, Chunk>;
  private readonly expanded = new Map<ChunkName, Uint8Array>();

  constructor(
    private readonly file: Uint8Array,
    readonly allowance: Allowance,
  ) {
    const header = new Fields(file, 0, HEADER_BYTES, 'The .untold header');
    this.version = header.u32(8);
    checkHeader(header);
    this.rootMatrix = header.floats(76, 16, 'root transform');
    const length = header.u32(24);
    bytesAt(file, HEADER_BYTES, length * ENTRY_BYTES, `The table of ${length} chunks`);
    if (length > MAX_CHUNKS) {
      throw new GlobeTilesError('too-large', `The file has ${length} chunks, over the limit of ${MAX_CHUNKS}.`);
    }
    this.chunks = Array.from({ length }, (_, row) => readChunk(file, row));
    this.byType = new Map(this.chunks.map((chunk): [number, Chunk] => [chunk.type, chunk]).reverse());
    for (const name of Object.keys(CHUNK_TYPES) as ChunkName[]) {
      if (name === 'edge') continue;
      const chunk = this.find(name);
      if (!chunk) throw invalid(`The file has no ${name} chunk (type ${CHUNK_TYPES[name]}).`);
      allowance.spend(chunk.length, `The ${name} chunk`);
    }
  }

  async checkHash(sha256: Sha256): Promise<void> {
    const stated = this.file.subarray(140, 172);
    if (stated.every((byte) => byte === 0)) return;
    const length = this.chunks.reduce((sum, { stored }) => sum + stored.length, 0);
    if (length > this.file.length) throw invalid('The chunks overlap: together they are longer than the file.');
    const joined = new Uint8Array(length);
    let at = 0;
    for (const { stored } of [...this.chunks].sort((a, b) => a.type - b.type)) {
      joined.set(stored, at);
      at += stored.length;
    }
    const found = await sha256(joined);
    if (stated.some((byte, index) => byte !== found[index])) {
      throw invalid('The SHA-256 hash in the header does not match the chunks. The file is damaged.');
    }
  }

  /** After decompression. It is 0 for a chunk that is absent. */
  lengthOf(name: ChunkName): number {
    return this.find(name)?.length ?? 0;
  }

  bytesOf(name: Exclude<ChunkName, 'edge'>): Uint8Array {
    const { compression, stored, length } = this.find(name) as Chunk;
    if (compression === STORED) return stored;
    const bytes = this.expanded.get(name) ?? expandLz4(stored, length, `The ${name} chunk`);
    this.expanded.set(name, bytes);
    return bytes;
  }

  /** `nameAt` is where each record has its name, which is only checked. */
  table(name: 'entity' | 'mesh' | 'material' | 'texture', recordBytes: number, nameAt: number): Fields[] {
    const { records: length } = this.find(name) as Chunk;
    const bytes = bytesAt(this.bytesOf(name), 0, length * recordBytes, `The ${name} chunk, with ${length} records,`);
    this.allowance.spend(length * OBJECT_BYTES, `The number of ${name} records`);
    return Array.from({ length }, (_, row) => {
      const record = new Fields(bytes, row * recordBytes, recordBytes, `The ${name} in row ${row}`);
      this.stringAt(record, nameAt);
      return record;
    });
  }

  /** As UTF-8, without its terminator. */
  stringAt(record: Fields, at: number): Uint8Array | undefined {
    const start = record.reference(at);
    if (start === undefined) return undefined;
    const rest = this.bytesOf('string').subarray(start, start + MAX_STRING_BYTES + 1);
    const length = rest.indexOf(0);
    if (length >= 0) return rest.subarray(0, length);
    if (rest.length <= MAX_STRING_BYTES) throw invalid(`${record.name} has a string at ${start} with no terminator.`);
    throw new GlobeTilesError('too-large', `${record.name} has a string over the limit of ${MAX_STRING_BYTES} bytes.`);
  }

  private find(name: ChunkName): Chunk | undefined {
    return this.byType.get(CHUNK_TYPES[name]);
  }
}

function checkHeader(header: Fields): void {
  const [version, fileType, layout] = [8, 12, 44].map((at) => header.u32(at));
  if (version < 1 || version > LATEST_VERSION) {
    throw unsupported(`Only .untold format versions 1 to ${LATEST_VERSION} are read, and this is version ${version}.`);
  }
  if (fileType === ANIMATION_ONLY) throw unsupported('The file holds only animation (file type 5), and no meshes.');
  if (fileType < 1 || fileType > ANIMATION_ONLY) throw invalid(`The header has the unknown file type ${fileType}.`);
  if (layout !== 1) throw invalid(`The header has the unknown vertex layout ${layout}.`);
}

function readChunk(file: Uint8Array, row: number): Chunk {
  const entry = new Fields(file, HEADER_BYTES + row * ENTRY_BYTES, ENTRY_BYTES, 'The chunk table');
  const [type, compression, records] = [0, 4, 32].map((at) => entry.u32(at));
  const [position, storedLength, length] = [8, 16, 24].map((at) => entry.u64(at));
  const name = `The chunk of type ${type}`;
  if (compression === ZSTANDARD) throw unsupported(`${name} has Zstandard compression, which is not read.`);
  if (compression > ZSTANDARD) throw invalid(`${name} has the unknown compression ${compression}.`);
  if (position % 16 !== 0) throw invalid(`${name} is misaligned: it starts at ${position}, not a multiple of 16.`);
  const stored = bytesAt(file, position, storedLength, name);
  if (compression === LZ4 ? length > LZ4_BEST_RATIO * storedLength : length !== storedLength) {
    throw invalid(`${name} cannot give its stated ${length} bytes from ${storedLength}.`);
  }
  return { type, compression, stored, length, records };
}
