// The containers of 3D Tiles 1.0: b3dm, i3dm, pnts and cmpt.
import { parseJson, type DecodeLimits } from '../bytes/json';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { bytesAt, finiteNumbers, invalid, objectOf, ownValue, shown, wholeNumber, type Json } from './checks';
import { copyArray, LEGACY_ARRAY_TYPES, type ArrayType, type NumberArray } from './components';

const MAX_COMPOSITE_DEPTH = 32;
/** In an old b3dm header, a field that is really the start of the JSON or of the glb reads at least this. */
const TEXT_AS_NUMBER = 0x22000000;

export function magicOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 4));
}

/** The header's fields after the magic. */
export function headerFields(bytes: Uint8Array, count: number): Uint32Array {
  return copyArray(bytes, 4, Uint32Array, count, `The ${magicOf(bytes)} header`);
}

/** The tiles in a composite, however deeply they nest. Any other tile is a list of itself. */
export function innerTiles(bytes: Uint8Array, depth = 0, found: Uint8Array[] = []): Uint8Array[] {
  if (magicOf(bytes) !== 'cmpt') return (found.push(bytes), found);
  if (depth === MAX_COMPOSITE_DEPTH) {
    throw new GlobeTilesError('too-large', `Composite tiles are nested deeper than the limit of ${depth}.`);
  }
  const [, , count] = headerFields(bytes, 3);
  for (let index = 0, at = 16; index < count; index++) {
    const name = `Tile ${index} of the composite`;
    const [, length] = headerFields(bytesAt(bytes, at, 12, name), 2);
    if (length < 12) throw invalid(`${name} claims to be only ${length} bytes long.`);
    innerTiles(bytesAt(bytes, at, length, name), depth + 1, found);
    at += length;
  }
  return found;
}

/** The sections of a b3dm, i3dm or pnts, and the reader of its feature table. */
export class LegacyTile {
  readonly json: Json;
  readonly binary: Uint8Array;
  readonly batchJson: Uint8Array;
  readonly batchBinary: Uint8Array;
  /** A glb, or a URI. */
  readonly body: Uint8Array;

  constructor(bytes: Uint8Array, limits: DecodeLimits) {
    const magic = magicOf(bytes);
    // The total length is not used: writers get it wrong, and each section is checked anyway.
    const [version, , ...fields] = headerFields(bytes, 6);
    if (version !== 1) throw new GlobeTilesError('unsupported', `Only version 1 of ${magic} is read, not ${version}.`);

    let at = magic === 'i3dm' ? 32 : 28;
    let lengths = fields;
    let oldBatchLength: number | undefined;
    if (magic === 'b3dm' && fields[2] >= TEXT_AS_NUMBER) {
      [at, lengths, oldBatchLength] = [20, [0, 0, fields[1], 0], fields[0]];
    } else if (magic === 'b3dm' && fields[3] >= TEXT_AS_NUMBER) {
      [at, lengths, oldBatchLength] = [24, [0, 0, fields[0], fields[1]], fields[2]];
    }
    const [json, binary, batchJson, batchBinary] = lengths.map((length, index) => {
      const name = `The ${index < 2 ? 'feature' : 'batch'} table's ${index % 2 ? 'binary' : 'JSON'} part`;
      return bytesAt(bytes, (at += length) - length, length, name);
    });
    this.json = isBlank(json) ? { BATCH_LENGTH: oldBatchLength } : objectOf(parseJson(json, limits));
    this.binary = binary;
    this.batchJson = batchJson;
    this.batchBinary = batchBinary;
    this.body = bytes.subarray(at);
  }

  /** A length, which may be in the JSON or in the binary part. */
  count(name: string): number {
    const value = this.json[name];
    const isBinary = objectOf(value).byteOffset !== undefined;
    return wholeNumber(
      isBinary ? this.array(name, Uint32Array, 1)?.[0] : Array.isArray(value) ? value[0] : value,
      name,
    );
  }

  /** A value for the whole tile, which may be in the JSON or in the binary part. */
  vector(name: string, type: ArrayType, length: number): number[] | undefined {
    const value = this.json[name];
    if (value === undefined || value === null) return undefined;
    return finiteNumbers(Array.isArray(value) ? value : [...(this.array(name, type, length) ?? [])], length, name);
  }

  array<Values>(name: string, type: ArrayType<Values>, length: number): Values | undefined {
    const reference = this.json[name];
    if (reference === undefined || reference === null) return undefined;
    const offset = wholeNumber(objectOf(reference).byteOffset, `The byteOffset of ${name}`);
    return copyArray(this.binary, offset, type, length, name);
  }

  get center(): number[] {
    return this.vector('RTC_CENTER', Float32Array, 3) ?? [0, 0, 0];
  }

  /** A position is `values` times `scale` plus `offset`, which takes in the centre. */
  positions(count: number, decoded?: NumberArray): { values: NumberArray; scale: number[]; offset: number[] } {
    const { center } = this;
    const plain = decoded ?? this.array('POSITION', Float32Array, 3 * count);
    if (plain) return { values: plain, scale: [1, 1, 1], offset: center };
    const values = this.array('POSITION_QUANTIZED', Uint16Array, 3 * count);
    const size = this.vector('QUANTIZED_VOLUME_SCALE', Float32Array, 3);
    const corner = this.vector('QUANTIZED_VOLUME_OFFSET', Float32Array, 3);
    if (!values) throw invalid('The feature table has neither POSITION nor POSITION_QUANTIZED.');
    if (!size || !corner) throw invalid('POSITION_QUANTIZED needs QUANTIZED_VOLUME_SCALE and QUANTIZED_VOLUME_OFFSET.');
    return { values, scale: size.map((side) => side / 65535), offset: corner.map((low, axis) => low + center[axis]) };
  }

  batchIds(count: number): NumberArray | undefined {
    const { componentType = 'UNSIGNED_SHORT' } = objectOf(this.json.BATCH_ID);
    const type = ownValue(LEGACY_ARRAY_TYPES, componentType);
    if (!type) throw invalid(`BATCH_ID has the unknown componentType ${shown(componentType)}.`);
    return this.array('BATCH_ID', type, count);
  }

  /** Unit vectors, stored as floats under `name` or else oct-encoded under `octName`. */
  directions(name: string, octName: string, octType: ArrayType, count: number): Float32Array | undefined {
    const plain = this.array(name, Float32Array, 3 * count);
    const oct = plain ? undefined : this.array(octName, octType, 2 * count);
    if (!oct) return plain;
    const half = (256 ** oct.BYTES_PER_ELEMENT - 1) / 2;
    const directions = new Float32Array(3 * count);
    for (let index = 0; index < count; index++) {
      let x = oct[2 * index] / half - 1;
      let y = oct[2 * index + 1] / half - 1;
      const z = 1 - Math.abs(x) - Math.abs(y);
      if (z < 0) {
        x += x < 0 ? -z : z;
        y += y < 0 ? -z : z;
      }
      const length = Math.sqrt(x * x + y * y + z * z);
      directions[3 * index] = x / length;
      directions[3 * index + 1] = y / length;
      directions[3 * index + 2] = z / length;
    }
    return directions;
  }
}

/** Some writers pad a section that they leave empty. */
export function isBlank(section: Uint8Array): boolean {
  return section.every((byte) => byte <= 0x20);
}
