import { GlobeTilesError, MERCATOR, rowCount, statedBounds, tileAt } from '@globe-tiles/core/internal';
import type { PmtilesArchive } from '../archives/pmtiles';
import { readImageHeader } from '../imagery/image-header';
import { absoluteUrl, requireUrl } from '../network/urls';
import type { ImagerySource } from '../sources/imagery-source';
import { withRecipe } from '../sources/recipe';
import { builtInSource } from './built-in-source';
import { checkPyramid, overridden, type ImageryOptions } from './tile-options';

/** The options of `pmtilesImagery`. */
export interface PmtilesImageryOptions extends ImageryOptions {
  /** Pixels a side. Default: the size of one of the archive's tiles. */
  tileSize?: number;
}

/** Raster tiles in one PMTiles archive, on any server that answers range requests. */
export function pmtilesImagery(url: string | URL, options: PmtilesImageryOptions = {}): ImagerySource {
  // MapLibre styles name archives with this prefix.
  const location = requireUrl(url, 'pmtilesImagery()').replace(/^pmtiles:\/\//, '');
  checkPyramid(options);
  const source = builtInSource(
    options,
    () => [location],
    async (context, signal) => {
      const { href, host } = absoluteUrl(location);
      const archive = await (await import('../archives/pmtiles')).openPmtiles(href, context, signal);
      const { tileType, minZoom, maxZoom, bounds: box } = archive.header;
      if (tileType === 'mvt') {
        const message = 'The archive holds vector tiles, which are not drawn. Use one with PNG, JPEG or WebP tiles.';
        throw new GlobeTilesError('unsupported', message, { url: href });
      }
      const bounds = box && statedBounds([box.west, box.south, box.east, box.north]);
      const tileSize = options.tileSize ?? (await measureTile(archive, signal));
      const { attribution } = archive.metadata;
      return {
        ...overridden({ minZoom, maxZoom, bounds, tileSize }, options),
        host,
        credits: typeof attribution === 'string' ? [attribution] : [],
        getTile: ({ z, x, y }, wanted) => archive.tileBytes(z, x, y, wanted),
      };
    },
  );
  return withRecipe(source, pmtilesImagery, url, options);
}

/** The format does not state the size, so a tile is looked for in the middle of the bounds, then along their sides. */
async function measureTile(archive: PmtilesArchive, signal: AbortSignal): Promise<number | undefined> {
  const { minZoom, bounds: { west, south, east, north } = { west: -180, south: -85, east: 180, north: 85 } } =
    archive.header;
  const shares = [0.5, 0.01, 0.99];
  for (const across of shares) {
    for (const up of shares) {
      const lon = west + across * (east - west + (west > east ? 360 : 0));
      const { x, y } = tileAt(MERCATOR, minZoom, { lon, lat: south + up * (north - south) });
      const bytes = await archive.tileBytes(minZoom, x, rowCount(minZoom) - 1 - y, signal);
      if (bytes) return readImageHeader(bytes)?.width || undefined;
    }
  }
  return undefined;
}
