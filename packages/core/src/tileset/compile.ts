// Turns a tileset's JSON into flat arrays, which leave a worker at no cost however many tiles they hold.
import { isJsonObject } from '../bytes/json-object';
import type { Matrix } from '../culling/frustum';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { Ellipsoid } from '../geodesy/ellipsoid';
import { groupSiblings, MAX_SIBLINGS, type Sibling } from './group-siblings';
import type { ImplicitTiling } from './implicit-tiling';
import { readGeometricError, readTile, type Heritage, type TileJson } from './tile-json';
import { readHeader, type TilesetHeader } from './tileset-header';
import { multiplyAffine } from './transform';
import { packVolume, type Volume } from './volume';
import { boundsOfVolume } from './volume-bounds';

/** What an external tileset takes from the tile that refers to it. */
export interface TilesetContext {
  header: TilesetHeader;
  transform: Matrix;
  isAdditive: boolean;
}

/** The columns of `CompiledTileset.tiles`. Volumes and transforms are places in `numbers`, or `ABSENT`. */
export const Column = { flags: 0, firstChild: 1, firstContent: 2, volume: 3, requestVolume: 4, transform: 5 } as const;
export const COLUMNS = 6;
export const ABSENT = -1;
/** A group is no tile of the file's, but stands for some of its parent's children. Its volume is in the root's frame. */
export const TileFlag = { additive: 1, group: 2 } as const;

/** Tiles are in breadth-first order, so each one's children and contents run up to where the next one's start. */
export interface CompiledTileset {
  header: TilesetHeader;
  /** Of drawing nothing at all. */
  geometricError: number;
  /** One row for each tile, and one to end on. */
  tiles: Int32Array;
  geometricErrors: Float64Array;
  /** Pairs: where a content's URI ends in `uris`, and its volume. */
  contents: Int32Array;
  uris: string;
  numbers: Float64Array;
  implicit: Map<number, ImplicitTiling>;
}

interface Entry {
  tile: TileJson;
  /** With its ancestors'. */
  transform: Matrix;
  parent?: Entry;
  /** Among its parent's children in the file. */
  position: number;
  members?: (Entry & Sibling)[];
}

export function compileTileset(json: unknown, context: TilesetContext): CompiledTileset {
  if (!isJsonObject(json) || !isJsonObject(json.root)) {
    throw new GlobeTilesError('invalid-data', 'This JSON is not a 3D Tiles tileset: it has no "root" tile.');
  }
  const header = readHeader(json, context.header);
  const ellipsoid = new Ellipsoid(...header.radii);
  const geometricError = readGeometricError(json.geometricError) ?? 0;
  const heritage = { geometricError, isAdditive: context.isAdditive };
  const entries = [readEntry(json.root, heritage, context.transform, undefined, 0)];

  const tiles: number[] = [];
  const contents: number[] = [];
  const numbers: number[] = [];
  const implicit = new Map<number, ImplicitTiling>();
  const pack = (volume: Volume | undefined): number => (volume ? packVolume(volume, numbers) : ABSENT);
  let uris = '';
  for (let index = 0; index < entries.length; index++) {
    const { tile, members } = entries[index];
    tiles.push(
      (tile.isAdditive ? TileFlag.additive : 0) | (members ? TileFlag.group : 0),
      entries.length,
      contents.length / 2,
      pack(tile.volume),
      pack(tile.requestVolume),
      tile.transform ? numbers.push(...(tile.transform as number[])) - 16 : ABSENT,
    );
    for (const { uri, volume } of tile.contents) contents.push((uris += uri).length, pack(volume));
    if (tile.implicit) implicit.set(index, tile.implicit);
    for (const child of childrenOf(entries[index], ellipsoid)) entries.push(child);
  }
  tiles.push(0, entries.length, contents.length / 2, ABSENT, ABSENT, ABSENT);

  return {
    header: implicit.size > 0 ? header : { ...header, schema: undefined },
    geometricError,
    tiles: new Int32Array(tiles),
    geometricErrors: new Float64Array(entries.map(({ tile }) => tile.geometricError)),
    contents: new Int32Array(contents),
    uris,
    numbers: new Float64Array(numbers),
    implicit,
  };
}

export function compiledBytes({ tiles, geometricErrors, contents, numbers, uris }: CompiledTileset): number {
  return tiles.byteLength + geometricErrors.byteLength + contents.byteLength + numbers.byteLength + uris.length;
}

function childrenOf(entry: Entry, ellipsoid: Ellipsoid): Entry[] {
  const { tile, transform, members } = entry;
  const children = members ?? tile.children.map((json, at) => readEntry(json, tile, transform, entry, at));
  if (children.length <= MAX_SIBLINGS) return children;
  // Such a tile must see its children's request volumes, to know when it may give way to them.
  const isGated = !tile.isAdditive && tile.contents.length > 0 && children.some((child) => child.tile.requestVolume);
  if (isGated) return children;

  const boxed =
    members ??
    children.map((child) => ({ ...child, box: boundsOfVolume(child.tile.volume, child.transform, ellipsoid).box }));
  const { geometricError, isAdditive } = tile;
  return groupSiblings(boxed).map(({ volume, members }) => ({
    tile: { geometricError, isAdditive, volume, contents: [], children: [] },
    transform,
    position: 0,
    members,
  }));
}

function readEntry(
  json: unknown,
  heritage: Heritage,
  outer: Matrix,
  parent: Entry | undefined,
  position: number,
): Entry {
  try {
    const tile = readTile(json, heritage);
    return { tile, transform: tile.transform ? multiplyAffine(outer, tile.transform) : outer, parent, position };
  } catch (cause) {
    if (!(cause instanceof GlobeTilesError)) throw cause;
    throw new GlobeTilesError(cause.code, `In ${pathOf({ parent, position })}, ${cause.message}`);
  }
}

function pathOf({ parent, position }: Pick<Entry, 'parent' | 'position'>): string {
  return parent ? `${pathOf(parent)}.children[${position}]` : 'root';
}
