// The data are JavaScript modules, because a dynamic import is the one way to load a file that needs no setting in
// Node, in any bundler or under an import map.
import { tilePack, type TilePack } from './tile-pack';

export type { TilePack };

/** Gzipped quantized-mesh tiles with a water mask and no normals. Heights are above sea level. */
export async function loadEarthTerrain(): Promise<TilePack> {
  const { levels } = await import('../data/terrain');
  return tilePack(levels, 'Relief: NOAA ETOPO5. Coasts: Natural Earth');
}

/** WebP tiles of 256 pixels. */
export async function loadEarthImagery(): Promise<TilePack> {
  const { levels } = await import('../data/imagery');
  return tilePack(levels, 'Imagery: NASA Blue Marble');
}
