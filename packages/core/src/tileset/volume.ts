import { extensionOf, finiteNumbers } from '../content/checks';
import { badField, objectField } from './fields';
import { cellOfToken, type S2Cell } from './s2-cell';

/**
 * - `box`: the centre, then three half-axes.
 * - `sphere`: the centre and radius.
 * - `region`: west, south, east and north in radians, with east no less than west, then two heights.
 * - `cell`: an S2 cell's face, level, i and j, then two heights.
 */
export type VolumeKind = 'box' | 'sphere' | 'region' | 'cell';

/** A bounding volume as its file gives it, before any transform. */
export interface Volume {
  kind: VolumeKind;
  values: readonly number[];
}

const KINDS: readonly VolumeKind[] = ['box', 'sphere', 'region', 'cell'];
const LENGTHS = [12, 4, 6, 6];
/** Producers round π upward, and pad their regions. */
const LATITUDE_SLACK = 0.01;

/** Of several volumes given together, this takes the one that is likely to be tightest. */
export function readVolume(name: string, json: unknown): Volume {
  const volume = objectField(name, json);
  const s2 = extensionOf(volume, '3DTILES_bounding_volume_S2');
  if (s2) {
    const cell = cellOfToken(s2.token);
    if (!cell) throw badField(`${name}'s token`, 'an S2 cell', s2.token);
    const [low, high] = finiteNumbers([s2.minimumHeight, s2.maximumHeight], 2, `${name}'s heights`);
    return cellVolume(cell, low, high);
  }
  if (volume.box) return { kind: 'box', values: finiteNumbers(volume.box, 12, `${name}.box`) };
  if (volume.region) return readRegion(`${name}.region`, volume.region);
  if (volume.sphere) return { kind: 'sphere', values: finiteNumbers(volume.sphere, 4, `${name}.sphere`) };
  throw badField(name, 'a box, region, sphere or S2 cell', json);
}

function readRegion(name: string, json: unknown): Volume {
  const region = finiteNumbers(json, 6, name);
  if (Math.max(Math.abs(region[1]), Math.abs(region[3])) <= Math.PI / 2 + LATITUDE_SLACK) return regionVolume(region);
  throw badField(name, 'in radians', json);
}

export function regionVolume([west, south, east, north, low, high]: readonly number[]): Volume {
  const unwrappedEast = east < west ? east + 2 * Math.PI : east;
  return {
    kind: 'region',
    values: [west, Math.min(south, north), unwrappedEast, Math.max(south, north), ...ascending(low, high)],
  };
}

export function cellVolume({ face, level, i, j }: S2Cell, low: number, high: number): Volume {
  return { kind: 'cell', values: [face, level, i, j, ...ascending(low, high)] };
}

/** Appends a volume to a pool of numbers, and returns where it starts. */
export function packVolume({ kind, values }: Volume, pool: number[]): number {
  return pool.push(KINDS.indexOf(kind), ...values) - values.length - 1;
}

export function unpackVolume(pool: Float64Array, start: number): Volume {
  const values: number[] = [];
  for (let at = 1; at <= LENGTHS[pool[start]]; at++) values.push(pool[start + at]);
  return { kind: KINDS[pool[start]], values };
}

function ascending(first: number, second: number): number[] {
  return first <= second ? [first, second] : [second, first];
}
