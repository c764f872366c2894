// Checked access to a manifest's fields. There may be tens of thousands, so names are only put together for a fault.
import { badField, listField, objectField } from '../tileset/fields';

/** Nothing in a scene is this many metres away, and sums of such numbers cannot overflow. */
const LARGEST_NUMBER = 1e300;

export function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}

export function numberField(name: string, value: unknown): number {
  if (isNumber(value)) return value;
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
  if (isNumbers(value)) return value;
  throw badField(name, Array.isArray(value) ? 'three numbers' : 'a list of three numbers', value);
}

function isNumbers(value: unknown): value is number[] {
  if (!Array.isArray(value)) return false;
  for (let at = 0; at < value.length; at++) if (!isNumber(value[at])) return false;
  return true;
}

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) < LARGEST_NUMBER;
}

/** Writes a box as six numbers, least corner first. Returns false if a corner has fewer than three. */
export function readBox(name: string, value: unknown, target: number[] | Float64Array, at: number): boolean {
  const box = objectField(name, value);
  const min = isNumbers(box.min) ? box.min : numbersField(`${name}.min`, box.min);
  const max = isNumbers(box.max) ? box.max : numbersField(`${name}.max`, box.max);
  if (min.length < 3 || max.length < 3) return false;
  for (let axis = 0; axis < 3; axis++) {
    target[at + axis] = Math.min(min[axis], max[axis]);
    target[at + axis + 3] = Math.max(min[axis], max[axis]);
  }
  return true;
}

export interface Level {
  path: string;
  switch_distance: number;
}

export function levelsField(name: string, value: unknown): readonly Level[] {
  const levels = listField(name, value) as readonly (Partial<Level> | null)[];
  for (let index = 0; index < levels.length; index++) {
    const level = levels[index];
    if (typeof level?.path === 'string' && level.path && isNumber(level.switch_distance)) continue;
    const { path, switch_distance: distance } = objectField(`${name}[${index}]`, level);
    textField(`${name}[${index}].path`, path);
    numberField(`${name}[${index}].switch_distance`, distance);
  }
  return levels as readonly Level[];
}
