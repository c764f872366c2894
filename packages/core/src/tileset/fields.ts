// Checked access to the parts of tilesets and subtrees that must be there.
import { isJsonObject } from '../bytes/json-object';
import { invalid, shown, type Json } from '../content/checks';
import type { GlobeTilesError } from '../errors/globe-tiles-error';

export function badField(name: string, rule: string, value: unknown): GlobeTilesError {
  return invalid(`${name} should be ${rule}, but is ${shown(value)}.`);
}

export function objectField(name: string, value: unknown): Json {
  if (isJsonObject(value)) return value;
  throw badField(name, 'an object', value);
}

/** Producers write an absent list as nothing, or as `null`. */
export function listField(name: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value ?? [])) return (value ?? []) as unknown[];
  throw badField(name, 'a list', value);
}

export function integerField(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw badField(name, `a whole number from ${min} to ${max}`, value);
}
