import { GEOGRAPHIC, rowCount, tileRectangle } from '@globe-tiles/core/internal';
import { loadEarthImagery, loadEarthTerrain } from '@globe-tiles/earth';
import { givingFiles } from '../rasters/file-getters';
import type { ImageryTiles } from './imagery-source';
import type { BuiltInContext } from './source';
import type { TerrainProvider } from './terrain-source';

export async function openEarthTerrain(context: BuiltInContext): Promise<TerrainProvider> {
  const pack = await loadEarthTerrain();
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
}

export async function openEarthImagery(): Promise<ImageryTiles> {
  const pack = await loadEarthImagery();
  return {
    projection: 'geographic',
    maxZoom: pack.maxLevel,
    credits: [pack.attribution],
    getTile: givingFiles(({ z, x, y }: { z: number; x: number; y: number }) => pack.tile(z, x, rowCount(z) - 1 - y)),
  };
}
