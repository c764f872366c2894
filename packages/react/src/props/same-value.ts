import { Ellipsoid } from '@globe-tiles/three';

/** Deeper than any GeoJSON. It ends the walk of a cycle. */
const MAX_DEPTH = 64;

export type Parts = Record<string, unknown>;

/** An array or a plain object. */
export function hasParts(value: unknown): value is Parts {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
}

/** Whether two arrays, or two plain objects, pass `test` under every name. A missing part counts as `undefined`. */
export function everyPart(first: Parts, second: unknown, test: (name: string, other: unknown) => boolean): boolean {
  if (!hasParts(second) || Array.isArray(first) !== Array.isArray(second)) return false;
  if (Array.isArray(first) && first.length !== second.length) return false;
  for (const name in second) if (!(name in first) && second[name] !== undefined) return false;
  for (const name in first) if (!test(name, second[name])) return false;
  return true;
}

/** Compares data by what it holds. Functions, files, images and buffers equal only themselves. */
export function isSameValue(first: unknown, second: unknown, depth = 0): boolean {
  if (Object.is(first, second)) return true;
  if (hasParts(first)) {
    return depth < MAX_DEPTH && everyPart(first, second, (name, other) => isSameValue(first[name], other, depth + 1));
  }
  if (!(first instanceof Object && second instanceof Object) || first.constructor !== second.constructor) return false;
  if (first instanceof URL) return first.href === (second as URL).href;
  const isRecord = first instanceof Ellipsoid || 'isVector3' in first;
  return isRecord && isSameValue({ ...first }, { ...second }, depth + 1);
}
