import { heightInMesh, type Place } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import { requestMesh } from './mesh-load';
import type { TerrainTile } from './terrain-tile';
import { DEEPEST_LEVEL, tileContaining, type TerrainTree } from './terrain-tree';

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
