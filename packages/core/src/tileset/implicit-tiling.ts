import { extensionOf, type Json } from '../content/checks';
import { badField, integerField, objectField } from './fields';
import type { Volume } from './volume';

/** The rule by which one tile divides into all those below it. */
export interface ImplicitTiling {
  /** 4 for a quadtree, 8 for an octree. */
  branching: 4 | 8;
  subtreeLevels: number;
  availableLevels: number;
  subtreeTemplate: string;
  contentTemplates: string[];
}

/** Counted from the tile that has the tiling. `z` stays 0 in a quadtree. */
export interface ImplicitAddress {
  level: number;
  x: number;
  y: number;
  z: number;
}

/** Coordinates and indices stay exact in f64 up to this many bits. */
const EXACT_BITS = 52;

export function readImplicitTiling(tile: Json, contentTemplates: string[]): ImplicitTiling | undefined {
  const json = tile.implicitTiling ?? extensionOf(tile, '3DTILES_implicit_tiling');
  if (json === undefined) return undefined;
  const { subdivisionScheme, subtreeLevels, availableLevels, maximumLevel, subtrees } = objectField(
    'implicitTiling',
    json,
  );
  const scheme = typeof subdivisionScheme === 'string' ? subdivisionScheme.trim().toUpperCase() : undefined;
  if (scheme !== 'QUADTREE' && scheme !== 'OCTREE') {
    throw badField('implicitTiling.subdivisionScheme', 'QUADTREE or OCTREE', subdivisionScheme);
  }
  const { uri } = objectField('implicitTiling.subtrees', subtrees);
  if (typeof uri !== 'string' || !uri.trim()) throw badField('implicitTiling.subtrees.uri', 'a URI template', uri);
  const levels = availableLevels ?? (typeof maximumLevel === 'number' ? maximumLevel + 1 : undefined);
  const maxSubtreeLevels = Math.floor(EXACT_BITS / (scheme === 'OCTREE' ? 3 : 2));
  return {
    branching: scheme === 'OCTREE' ? 8 : 4,
    subtreeLevels: integerField('implicitTiling.subtreeLevels', subtreeLevels, 1, maxSubtreeLevels),
    availableLevels: Math.min(EXACT_BITS, integerField('implicitTiling.availableLevels', levels, 1, 2 ** 32)),
    subtreeTemplate: uri,
    contentTemplates,
  };
}

/** How many tiles a full tree has above a level, which is also the index of that level's first. */
export function tilesAbove(level: number, branching: number): number {
  return (branching ** level - 1) / (branching - 1);
}

export function uriAt(template: string, address: ImplicitAddress): string {
  return template.replace(/(?:\{|%7B)(level|x|y|z)(?:\}|%7D)/gi, (_, name: string) =>
    String(address[name.toLowerCase() as keyof ImplicitAddress]),
  );
}

/** Worked out from the root's volume, since repeated halving would gather rounding errors. */
export function volumeAt({ kind, values }: Volume, branching: number, { level, x, y, z }: ImplicitAddress): Volume {
  const parts = 2 ** level;
  const layers = branching === 8 ? parts : 1;
  if (kind === 'box') {
    const box = [...values];
    [x, y, z].forEach((coordinate, axis) => {
      const count = axis === 2 ? layers : parts;
      for (let part = 0; part < 3; part++) {
        const at = 3 + 3 * axis + part;
        box[part] += values[at] * ((2 * coordinate + 1) / count - 1);
        box[at] /= count;
      }
    });
    return { kind, values: box };
  }
  const heights = slice(values[4], values[5], z, layers);
  if (kind === 'cell') {
    return { kind, values: [values[0], values[1] + level, values[2] * parts + x, values[3] * parts + y, ...heights] };
  }
  const [west, east] = slice(values[0], values[2], x, parts);
  const [south, north] = slice(values[1], values[3], y, parts);
  return { kind, values: [west, south, east, north, ...heights] };
}

function slice(from: number, to: number, index: number, count: number): [number, number] {
  return [from + ((to - from) * index) / count, from + ((to - from) * (index + 1)) / count];
}
