import {
  GlobeTilesError,
  heightInMesh,
  levelError,
  wrapLongitude,
  type Place,
  type TerrainMesh,
} from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import { meshLoadOf } from './mesh-load';
import type { TerrainTile } from './terrain-tile';
import { DEEPEST_LEVEL, tileContaining, type TerrainTree } from './terrain-tree';

/** The ground at a place, as well as the tiles in memory know it. */
export interface Ground {
  /** Metres above the ellipsoid. */
  height: number;
  /** Metres by which more detailed tiles may differ. Zero if there are none. */
  error: number;
}

export function checkedPlace(place: Place): Place {
  const { lon, lat } = (place as Partial<Place> | null) ?? {};
  if (typeof lon === 'number' && typeof lat === 'number' && Number.isFinite(lon) && Math.abs(lat) <= 90) {
    return { lon: wrapLongitude(lon), lat };
  }
  const rule = 'a finite lon, and a lat from −90 to 90 degrees';
  throw new GlobeTilesError('invalid-argument', `A place needs ${rule}, but got lon ${lon} and lat ${lat}.`);
}

export function groundInMemory(tree: TerrainTree, place: Place, { context }: Services): Ground | undefined {
  let deepest = tree.rootAt(place);
  while (deepest.children) deepest = tileContaining(deepest.children, place);
  for (let tile: TerrainTile | undefined = deepest; tile; tile = tile.parent) {
    const height = tile.mesh && heightInMesh(tile.mesh, tile.rectangle, place);
    if (height === undefined) continue;
    const { origin } = tile;
    const isFinest = deepest.origin === origin && !deepest.hasFinerData;
    return { height, error: isFinest ? 0 : levelError(context.ellipsoid, tile.provider.tiling, origin?.level ?? 0) };
  }
  return undefined;
}

/** Loads the most detailed tile at a place, and on the way only those that tell whether there is a finer one. */
export async function mostDetailedHeight(tree: TerrainTree, place: Place, services: Services): Promise<number> {
  for (let deepestLevel = DEEPEST_LEVEL; ;) {
    const { tile, isLast } = nextStop(tree, place, deepestLevel);
    if (!tile) return 0;
    const mesh = tile.mesh ?? (await requestMesh(tile, services));
    if (!mesh || !isLast) continue;
    const height = heightInMesh(mesh, tile.rectangle, place);
    if (height !== undefined) return height;
    if (tile.level === 0) return 0;
    deepestLevel = tile.level - 1;
  }
}

/** Loads a tile of the source, whether or not frames come. It resolves to `undefined` if there is no such tile. */
export function requestMesh(tile: TerrainTile, services: Services): Promise<TerrainMesh | undefined> {
  const load = meshLoadOf(tile, services);
  load.queries++;
  return services.scheduler.request(load).finally(() => load.queries--);
}

/** Only loading it tells whether there are finer tiles. */
export function hidesWhatIsBelow(tile: TerrainTile): boolean {
  const isUnread = tile.isListed !== false && !tile.cost;
  return isUnread && (tile.describesBelow || (tile.isScout && !tile.isListed));
}

function nextStop(tree: TerrainTree, place: Place, deepestLevel: number): { tile?: TerrainTile; isLast: boolean } {
  let tile = tree.rootAt(place);
  while (tile.hasFinerData && tile.level < deepestLevel) {
    if (hidesWhatIsBelow(tile)) return { tile, isLast: false };
    tile = tileContaining(tree.split(tile), place);
  }
  return { tile: tile.origin, isLast: true };
}
