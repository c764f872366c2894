import { errorAt, parseTileJson, type TileJson } from '@globe-tiles/core/internal';
import { absoluteUrl, requireUrl } from '../network/urls';
import type { ImagerySource } from '../sources/imagery-source';
import { withRecipe } from '../sources/recipe';
import type { BuiltInContext } from '../sources/source';
import { builtInSource } from './built-in-source';
import { fileInFolder } from './description-url';
import { checkPyramid, overridden, type ImageryOptions } from './tile-options';
import { tileUrlMaker } from './tile-template';

/** The options of `tileJsonImagery`. */
export interface TileJsonImageryOptions extends ImageryOptions {
  /** Pixels a side. Default: the file's `tileSize`, or 256. */
  tileSize?: number;
}

/**
 * Raster tiles that a TileJSON file describes.
 * @param url The file, or a folder that holds `tiles.json`. Its query goes with every request to the same origin.
 */
export function tileJsonImagery(url: string | URL, options: TileJsonImageryOptions = {}): ImagerySource {
  const location = requireUrl(url, 'tileJsonImagery()');
  checkPyramid(options);
  const source = builtInSource(
    options,
    () => [location],
    async (context, signal) => {
      const { from, description } = await findTileJson(location, context, signal);
      const getTile = tileUrlMaker(description.tiles, { rowsFromNorth: description.rowsFromNorth, from });
      const { host } = getTile({ z: 0, x: 0, y: 0 });
      return { ...overridden(description, options), host, credits: [description.attribution], getTile };
    },
  );
  return withRecipe(source, tileJsonImagery, url, options);
}

/** Many servers give TileJSON at a path with no extension, so a folder cannot be told from a file by its name. */
async function findTileJson(
  location: string,
  context: BuiltInContext,
  signal: AbortSignal,
): Promise<{ from: URL; description: TileJson }> {
  const read = async (from: URL): Promise<{ from: URL; description: TileJson }> => {
    try {
      return { from, description: parseTileJson(await context.readJson(from, signal)) };
    } catch (thrown) {
      throw errorAt(from.href, thrown);
    }
  };
  const given = absoluteUrl(location);
  const inFolder = fileInFolder(location, 'tiles.json');
  if (!/^https?:/.test(given.protocol)) return read(given);
  if (inFolder.pathname.length <= given.pathname.length) return read(inFolder);
  const bare = Object.assign(new URL(given), { pathname: given.pathname.replace(/\/+$/, '') });
  const [first, second] = given.pathname.endsWith('/') ? [inFolder, bare] : [bare, inFolder];
  return read(first).catch((firstError: unknown) =>
    read(second).catch((secondError: unknown) => {
      // The more telling error is that of a file which exists.
      throw errorAt(undefined, firstError).code === 'not-found' ? secondError : firstError;
    }),
  );
}
