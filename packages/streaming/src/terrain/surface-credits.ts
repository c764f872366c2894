import type { TileAddress } from '@globe-tiles/core/internal';
import type { Credit, TileProvider } from '../sources/source';
import type { DrawnTile } from './drawn-tile';

/** The credits of the terrain, and of each layer that has an image on screen, lowest first. */
export function creditsOf(
  drawn: readonly DrawnTile[],
  terrain: TileProvider | undefined,
  layerCount: number,
): Credit[] {
  if (!terrain || drawn.length === 0) return [];
  const credits = creditsFrom(terrain, () => drawn.flatMap(({ lender }) => lender?.origin ?? []));
  for (let order = 0; order < layerCount; order++) {
    const shown = drawn.find(({ drape }) => drape.covers[order]?.images.some(Boolean))?.drape.covers[order];
    const images = (): TileAddress[] =>
      drawn.flatMap(({ drape }) => drape.covers[order]?.images.filter((image) => !!image) ?? []);
    if (shown) credits.push(...creditsFrom(shown.provider, images));
  }
  return credits;
}

function creditsFrom(provider: TileProvider, tiles: () => TileAddress[]): Credit[] {
  return [...provider.attributions, ...(provider.creditsFor?.([...new Set(tiles())]) ?? [])];
}
