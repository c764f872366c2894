import { GlobeTilesError, rowCount, type TileMap } from '@globe-tiles/core/internal';
import { absoluteUrl, inheritQuery, requireUrl } from '../network/urls';
import type { ImagerySource } from '../sources/imagery-source';
import { withRecipe } from '../sources/recipe';
import { builtInSource } from './built-in-source';
import { fileInFolder } from './description-url';
import { readCapabilities } from './read-capabilities';
import { checkPyramid, overridden, type ImageryOptions } from './tile-options';

/** The options of `tmsImagery`. */
export interface TmsImageryOptions extends ImageryOptions {
  /** The tiles' file extension, in place of the one that `tilemapresource.xml` states. */
  extension?: string;
  /** True if its bounding box has latitude in `x`, as old versions of gdal2tiles write it. */
  swapXY?: boolean;
}

/**
 * A Tile Map Service pyramid, as gdal2tiles makes. A folder with no `tilemapresource.xml` is taken as Mercator PNG.
 * @param url The folder, or that file. Its query goes with every request to the same origin.
 */
export function tmsImagery(url: string | URL, options: TmsImageryOptions = {}): ImagerySource {
  const location = requireUrl(url, 'tmsImagery()');
  checkPyramid(options);
  const source = builtInSource(
    options,
    () => [location],
    async (context, signal) => {
      const file = tileMapUrl(location);
      const request = { protocol: 'tms', url: file, wish: { swapXY: options.swapXY } } as const;
      const map: Partial<TileMap> = await readCapabilities(request, context, signal).catch((error: unknown) => {
        const wasGuessed = file.pathname.length > absoluteUrl(location).pathname.length;
        if (wasGuessed && error instanceof GlobeTilesError && error.code === 'not-found') return {};
        throw error;
      });
      const extension = encodeURIComponent(options.extension?.replace(/^\./, '') ?? map.extension ?? 'png');
      return {
        ...overridden(map, options),
        host: file.host,
        credits: [map.attribution ?? ''],
        getTile({ z, x, y }) {
          const tile = folderUrl(map.folders?.[z] ?? String(z), file);
          tile.pathname += `/${x}/${rowCount(z) - 1 - y}.${extension}`;
          return inheritQuery(tile, file);
        },
      };
    },
  );
  return withRecipe(source, tmsImagery, url, options);
}

/** GeoServer serves the description at the folder's own URL, which ends as in `roads@EPSG:900913@png`. */
function tileMapUrl(location: string): URL {
  const url = absoluteUrl(location);
  url.pathname = url.pathname.replace(/\/+$/, '');
  return /(@|%40)[^/]+(@|%40)\w+$/.test(url.pathname) ? url : fileInFolder(location, 'tilemapresource.xml');
}

/** A folder that is stated on another origin is where the pyramid was meant to go when it was made. */
function folderUrl(href: string, file: URL): URL {
  const stated = absoluteUrl(href, file.href);
  const path = stated.pathname.replace(/\/+$/, '');
  if (stated.origin === file.origin) return Object.assign(stated, { pathname: path });
  const beside = file.pathname.replace(/\/[^/]*\.xml$/i, '') + path.slice(path.lastIndexOf('/'));
  return Object.assign(new URL(file), { pathname: beside });
}
