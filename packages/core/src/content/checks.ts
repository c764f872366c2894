// Every number in a file is checked here before it sizes an array or steers a loop.
import { isJsonObject } from '../bytes/json-object';
import { GlobeTilesError } from '../errors/globe-tiles-error';

export type Json = Record<string, unknown>;

export function invalid(message: string): GlobeTilesError {
  return new GlobeTilesError('invalid-data', message);
}

export function unsupported(message: string): GlobeTilesError {
  return new GlobeTilesError('unsupported', message);
}

export function shown(value: unknown): string {
  return JSON.stringify(value)?.slice(0, 60) ?? 'missing';
}

export function wholeNumber(value: unknown, name: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw invalid(`${name} should be a whole number, but is ${shown(value)}.`);
}

export function finiteNumbers(value: unknown, length: number, name: string): number[] {
  if (Array.isArray(value) && value.length === length && value.every(Number.isFinite)) return value as number[];
  throw invalid(`${name} should be ${length} numbers, but is ${shown(value)}.`);
}

export function bytesAt(bytes: Uint8Array, offset: number, length: number, name: string): Uint8Array {
  if (offset + length <= bytes.length) return bytes.subarray(offset, offset + length);
  throw invalid(`${name} needs bytes ${offset} to ${offset + length}, but there are only ${bytes.length}.`);
}

/** For optional parts, where anything else counts as absent. */
export function objectOf(value: unknown): Json {
  return isJsonObject(value) ? value : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function extensionOf(owner: Json, name: string): Json | undefined {
  const extension = objectOf(owner.extensions)[name];
  return isJsonObject(extension) ? extension : undefined;
}

/** Follows an index into a list, or a key into a dictionary. */
export function entryOf(collection: unknown, key: unknown, name: string): Json {
  const entry = ownValue(collection instanceof Object ? (collection as Json) : {}, key);
  if (isJsonObject(entry)) return entry;
  throw invalid(`There is no ${name} ${shown(key)}.`);
}

/** Looks up a key from a file, which may be `constructor` or not a key at all. */
export function ownValue<Value>(table: Readonly<Record<string, Value>>, key: unknown): Value | undefined {
  return (typeof key === 'string' || typeof key === 'number') && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Caps what one file may expand to. Each part can be sound while thousands of them name the same bytes. */
export class Allowance {
  private spent = 0;

  constructor(readonly maxBytes: number) {}

  spend(bytes: number, name: string): void {
    this.spent += bytes;
    if (this.spent <= this.maxBytes) return;
    const message = `${name} takes the content over the limit of ${this.maxBytes} bytes (maxInflatedBytes).`;
    throw new GlobeTilesError('too-large', message);
  }
}
