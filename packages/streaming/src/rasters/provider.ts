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
import { IMAGE_SIZE, type ImagePixels } from '../imagery/image-pixels';
import { pageUrl } from '../network/urls';
import { systemClock } from '../scheduling/clock';
import type { ImageryProvider, ImageryTile, ImageryTiles } from '../sources/imagery-source';
import type { SourceContext } from '../sources/source';
import { inTime, isPending, readTile } from './read-tile';
import { SharedTiles } from './shared-tiles';
import { checkPyramid } from './tile-options';

/** Tiles of over 1,024 pixels are scaled down to that. */
const MAX_EXTRA_LEVELS = 2;

/** Presents a source's tiles as tiles of 256 pixels. One of 512 becomes four, a level further down. */
export function providerOf(tiles: ImageryTiles, globeContext: SourceContext): ImageryProvider {
  if (typeof tiles?.getTile !== 'function') {
    throw new GlobeTilesError('invalid-argument', "An imagery source's open() must give an object with getTile().");
  }
  checkPyramid(tiles);
  const { minZoom = 0, maxZoom = Math.max(19, minZoom), tileSize = IMAGE_SIZE } = tiles;
  // Every context is a whole one; only its public type is narrower.
  const context = (tiles.context ?? globeContext) as SourceContext;
  const tiling = tiles.projection === 'geographic' ? GEOGRAPHIC : MERCATOR;
  const extraLevels = clamp(Math.round(Math.log2(tileSize / IMAGE_SIZE)), 0, MAX_EXTRA_LEVELS);
  const shared = new SharedTiles(systemClock);
  // The page's base may change while it runs, as a router moves about.
  const base = pageUrl();

  function sourceTileOf(tile: TileAddress): ImageryTile {
    const whole = ancestorAt(tile, Math.min(tile.level, Math.max(minZoom, tile.level - extraLevels)));
    return { z: whole.level, x: whole.x, y: rowCount(whole.level) - 1 - whole.y, bounds: tileRectangle(tiling, whole) };
  }

  async function read(tile: ImageryTile, side: number, signal: AbortSignal): Promise<ImagePixels[]> {
    const image = tiles.getTile(tile, signal);
    // A canvas is read before anything else runs, so that a source can draw all its tiles on one.
    return readTile(
      isPending(image) ? await inTime(image, signal) : image,
      { context, side, level: tile.z, base },
      signal,
    );
  }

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
      const side = 1 << (tile.level - whole.z);
      if (side === 1) return (await read(whole, 1, signal))[0];
      const part = (side - 1 - (tile.y % side)) * side + (tile.x % side);
      const key = `${tile.level}/${whole.x}/${whole.y}`;
      return shared.take({ key, part, count: side * side }, (wanted) => read(whole, side, wanted), signal);
    },
  };
}
