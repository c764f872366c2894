import { GEOGRAPHIC } from '@globe-tiles/core/internal';
import { withRecipe } from './recipe';
import type { TerrainProvider, TerrainSource } from './terrain-source';

/** Has no tiles, so the ellipsoid fills in everywhere. */
export const NO_TERRAIN: TerrainProvider = {
  tiling: GEOGRAPHIC,
  host: '',
  attributions: [],
  revision: 0,
  has: () => false,
  hasBelow: () => false,
  describesBelow: () => false,
  load: () => Promise.resolve(undefined),
};

/** The bare ellipsoid, with no relief. */
export function smoothTerrain(): TerrainSource {
  return withRecipe({ kind: 'terrain', open: () => Promise.resolve(NO_TERRAIN) }, smoothTerrain);
}
