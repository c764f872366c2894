import { GlobeTilesError, heightInMesh, levelError, wrapLongitude, type Place } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import type { TerrainTile } from './terrain-tile';
import { tileContaining, type TerrainTree } from './terrain-tree';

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
  const rule = 'a finite lon, and a lat from -90 to 90 degrees';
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
