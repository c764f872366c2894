import { GEOGRAPHIC, GlobeTilesError, tileRectangle } from '@globe-tiles/core/internal';
import type * as Earth from '@globe-tiles/earth';
import { withRecipe } from './recipe';
import type { SourceContext } from './source';
import type { TerrainProvider, TerrainSource } from './terrain-source';

/** The built-in Earth's relief. It is the default terrain, and is downloaded only when a globe uses it. */
export function earthTerrain(): TerrainSource {
  const source: TerrainSource = {
    kind: 'terrain',
    async open(context: SourceContext): Promise<TerrainProvider> {
      const pack = await loadPack((earth) => earth.loadEarthTerrain());
      return {
        tiling: GEOGRAPHIC,
        host: '',
        attributions: [pack.attribution],
        revision: 0,
        has: ({ level }) => level <= pack.maxLevel,
        hasBelow: ({ level }) => level < pack.maxLevel,
        describesBelow: () => false,
        async load(tile, signal) {
          const input = pack.tile(tile.level, tile.x, tile.y);
          const rectangle = tileRectangle(GEOGRAPHIC, tile);
          const { ellipsoid } = context;
          return (await context.run({ kind: 'quantizedMesh', input, ellipsoid, rectangle }, signal)).mesh;
        },
      };
    },
  };
  return withRecipe(source, earthTerrain);
}

export async function loadPack(load: (earth: typeof Earth) => Promise<Earth.TilePack>): Promise<Earth.TilePack> {
  try {
    return await load(await import('@globe-tiles/earth'));
  } catch (cause) {
    throw new GlobeTilesError('network', 'The built-in Earth, @globe-tiles/earth, could not be imported.', { cause });
  }
}
