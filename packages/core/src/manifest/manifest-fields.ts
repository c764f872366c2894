// Checked access to a manifest's fields.
import { badField, listField, objectField } from '../tileset/fields';

/** Nothing in a scene is this many metres away, and sums of such numbers cannot overflow. */
const LARGEST_NUMBER = 1e300;

export function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}

export function numberField(name: string, value: unknown): number {
  if (typeof value === 'number' && Math.abs(value) < LARGEST_NUMBER) return value;
  throw badField(name, 'a number', value);
}

export function amountField(name: string, value: unknown): number {
  if (numberField(name, value) >= 0) return value as number;
  throw badField(name, '0 or more', value);
}

export function wholeField(name: string, value: unknown): number {
  if (Number.isInteger(value)) return value as number;
  throw badField(name, 'a whole number', value);
}

export function textField(name: string, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value;
  throw badField(name, 'some text', value);
}

/** It may be short, which is for the caller to judge. */
export function numbersField(name: string, value: unknown): readonly number[] {
  if (!Array.isArray(value)) throw badField(name, 'a list of three numbers', value);
  for (const each of value as unknown[]) {
    if (typeof each !== 'number' || !(Math.abs(each) < LARGEST_NUMBER)) throw badField(name, 'three numbers', value);
  }
  return value as number[];
}

/** Writes a box as six numbers, least corner first. Returns false if a corner has fewer than three. */
export function readBox(name: string, value: unknown, target: number[] | Float64Array, at: number): boolean {
  const box = objectField(name, value);
  const min = numbersField(`${name}.min`, box.min);
  const max = numbersField(`${name}.max`, box.max);
  if (min.length < 3 || max.length < 3) return false;
  for (let axis = 0; axis < 3; axis++) {
    target[at + axis] = Math.min(min[axis], max[axis]);
    target[at + axis + 3] = Math.max(min[axis], max[axis]);
  }
  return true;
}

export interface Level {
  path: string;
  distance: number;
}

export function levelsField(name: string, value: unknown): Level[] {
  return listField(name, value).map((entry, index) => {
    const { path, switch_distance: distance } = (entry ?? {}) as Record<string, unknown>;
    // The names are only put together for a fault, as there may be tens of thousands of levels.
    if (typeof path === 'string' && path && Number.isFinite(distance)) return { path, distance: distance as number };
    objectField(`${name}[${index}]`, entry);
    return {
      path: textField(`${name}[${index}].path`, path),
      distance: numberField(`${name}[${index}].switch_distance`, distance),
    };
  });
}
