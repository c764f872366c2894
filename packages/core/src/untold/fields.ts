import { bytesAt, invalid } from '../content/checks';

const NONE = 0xffffffff;

/** A record of little-endian fields, read by their offsets. It need not be aligned. */
export class Fields {
  private readonly view: DataView;

  /** `name` starts the sentence of an error. */
  constructor(
    bytes: Uint8Array,
    offset: number,
    length: number,
    readonly name: string,
  ) {
    this.view = new DataView(bytes.buffer, bytesAt(bytes, offset, length, name).byteOffset, length);
  }

  u32(at: number): number {
    return this.view.getUint32(at, true);
  }

  /** Inexact past 2⁵³, which is out of any range anyway. */
  u64(at: number): number {
    return this.u32(at) + 2 ** 32 * this.u32(at + 4);
  }

  /** An index, an id or a string, which may be absent. */
  reference(at: number): number | undefined {
    return this.u32(at) === NONE ? undefined : this.u32(at);
  }

  /** A reference into a table of `count` rows. */
  row(at: number, count: number, table: string): number | undefined {
    const row = this.reference(at);
    if (row === undefined || row < count) return row;
    throw invalid(`${this.name} refers to ${table} ${row}, but there are only ${count}.`);
  }

  floats(at: number, count: number, what: string): number[] {
    const values = Array.from({ length: count }, (_, index) => this.view.getFloat32(at + 4 * index, true));
    if (values.every(Number.isFinite)) return values;
    throw invalid(`${this.name} has a number that is not finite in its ${what}.`);
  }
}

export function startsWith(bytes: Uint8Array, magic: string): boolean {
  return [...magic].every((letter, at) => bytes[at] === letter.charCodeAt(0));
}
