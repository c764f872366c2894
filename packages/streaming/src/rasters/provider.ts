import {
  ancestorAt,
  clamp,
  GEOGRAPHIC,
  GlobeTilesError,
  MAX_LEVEL,
  MERCATOR,
  rowCount,
  tileRectangle,
  type TileAddress,
} from '@globe-tiles/core/internal';
import { IMAGE_SIZE } from '../imagery/image-pixels';
import type { ImageryProvider, ImageryTiles } from '../sources/imagery-source';
import type { BuiltInContext, SourceTile } from '../sources/source';
import { givesFiles } from './file-getters';
import { checkPyramid } from './tile-options';

/** Tiles of over 1,024 pixels are scaled down to that. */
const MAX_EXTRA_LEVELS = 2;

/** Presents a source's tiles as tiles of 256 pixels. One of 512 becomes four, a level further down. */
export async function providerOf(tiles: ImageryTiles, globeContext: BuiltInContext): Promise<ImageryProvider> {
  if (typeof tiles?.getTile !== 'function') {
    throw new GlobeTilesError('invalid-argument', "An imagery source's open() must give an object with getTile().");
  }
  checkPyramid(tiles);
  const { minZoom = 0, maxZoom = Math.max(19, minZoom), tileSize = IMAGE_SIZE } = tiles;
  // Every context is a whole one; only its public type is narrower.
  const context = (tiles.context ?? globeContext) as BuiltInContext;
  const tiling = tiles.projection === 'geographic' ? GEOGRAPHIC : MERCATOR;
  const extraLevels = clamp(Math.round(Math.log2(tileSize / IMAGE_SIZE)), 0, MAX_EXTRA_LEVELS);

  function sourceTileOf(tile: TileAddress): SourceTile {
    const whole = ancestorAt(tile, Math.min(tile.level, Math.max(minZoom, tile.level - extraLevels)));
    return { z: whole.level, x: whole.x, y: rowCount(whole.level) - 1 - whole.y, bounds: tileRectangle(tiling, whole) };
  }

  // Most applications have only plain files of 256 pixels, and never load what reads the rest.
  const isPlain = extraLevels === 0 && givesFiles(tiles);
  const readPart = isPlain ? undefined : (await import('./part-reader')).partReader(tiles, context);

  return {
    tiling,
    host: tiles.host ?? '',
    attributions: tiles.credits ?? [],
    minLevel: minZoom,
    maxLevel: Math.min(maxZoom + extraLevels, MAX_LEVEL),
    bounds: tiles.bounds && { ...tiles.bounds },
    allowPrefetch: tiles.allowPrefetch,
    creditsFor: tiles.creditsFor && ((shown) => tiles.creditsFor?.(shown.map(sourceTileOf)) ?? []),
    async load(tile, signal) {
      const whole = sourceTileOf(tile);
      if (readPart) return readPart(tile, whole, signal);
      const file = tiles.getTile(whole, signal) as URL | Uint8Array;
      const input = file instanceof URL ? { url: file.href, level: whole.z } : file;
      return (await context.run({ kind: 'image', input, side: 1 }, signal))[0];
    },
  };
}
