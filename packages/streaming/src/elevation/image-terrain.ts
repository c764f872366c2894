import { errorAt, GlobeTilesError, parseTileJson, type HeightEncoding } from '@globe-tiles/core/internal';
import { absoluteUrl, requireUrl } from '../network/urls';
import { fileInFolder } from '../rasters/description-url';
import { overridden, refuse } from '../rasters/tile-options';
import { tileUrlMaker } from '../rasters/tile-template';
import { withRecipe } from '../sources/recipe';
import type { TerrainSource } from '../sources/terrain-source';
import { templateSource, tiledSource, type TerrainOptions } from './tiled-source';

/** The options of `terrainRgb` and `terrarium`. */
export interface ImageTerrainOptions extends TerrainOptions {
  /** For `{s}` in a template: a list, or a string of single letters. Default: `'abc'`. */
  subdomains?: string | readonly string[];
}

/** The options of `pmtilesTerrain`. */
export interface PmtilesTerrainOptions extends TerrainOptions {
  /** Needed unless the archive's metadata has an `encoding`, since the tiles themselves do not tell. */
  encoding?: 'terrain-rgb' | 'terrarium';
}

/**
 * Heights in Terrain-RGB images, as Mapbox and MapTiler serve them: PNG or lossless WebP, in Web Mercator.
 * @param url A template with `{z}`, `{x}` and `{y}`, or a TileJSON file.
 */
export function terrainRgb(url: string | URL, options: ImageTerrainOptions = {}): TerrainSource {
  return withRecipe(imageTerrain(url, 'terrain-rgb', options), terrainRgb, url, options);
}

/**
 * Heights in Terrarium images, as in the open Terrain Tiles: PNG or lossless WebP, in Web Mercator.
 * @param url A template with `{z}`, `{x}` and `{y}`, or a TileJSON file.
 */
export function terrarium(url: string | URL, options: ImageTerrainOptions = {}): TerrainSource {
  return withRecipe(imageTerrain(url, 'terrarium', options), terrarium, url, options);
}

/** Terrain-RGB or Terrarium tiles in one PMTiles file, on any server that answers range requests. */
export function pmtilesTerrain(url: string | URL, options: PmtilesTerrainOptions = {}): TerrainSource {
  const address = requireUrl(url, 'pmtilesTerrain()').replace(/^pmtiles:\/\//, '');
  const { encoding } = options;
  if (encoding !== undefined && encodingNamed(encoding) !== encoding) {
    refuse('encoding', "'terrain-rgb' or 'terrarium'", encoding);
  }
  const source = tiledSource(
    options,
    () => [address],
    async (context, signal) => {
      const { href, host } = absoluteUrl(address);
      const { openPmtiles } = await import('../archives/pmtiles');
      const archive = await openPmtiles(href, context, signal);
      const { header, metadata } = archive;
      if (!['png', 'webp', 'unknown'].includes(header.tileType)) {
        const message = `The archive holds ${header.tileType} tiles. Heights need PNG or lossless WebP.`;
        throw new GlobeTilesError('unsupported', message, { url: href });
      }
      const format = encoding ?? encodingNamed(metadata.encoding);
      if (!format) {
        const message =
          "The archive does not say how it encodes heights. Set encoding to 'terrain-rgb' or 'terrarium'.";
        throw new GlobeTilesError('invalid-argument', message, { url: href });
      }
      return {
        ...overridden(header, options),
        format,
        host,
        credits: typeof metadata.attribution === 'string' ? [metadata.attribution] : [],
        getTile: ({ z, x, y }, wanted) => archive.tileBytes(z, x, y, wanted),
      };
    },
  );
  return withRecipe(source, pmtilesTerrain, url, options);
}

const CALLERS = { 'terrain-rgb': 'terrainRgb()', terrarium: 'terrarium()' };

function imageTerrain(url: string | URL, format: HeightEncoding, options: ImageTerrainOptions): TerrainSource {
  const address = requireUrl(url, CALLERS[format]);
  if (address.includes('{')) return templateSource(address, CALLERS[format], { ...options, format });
  return tiledSource(
    options,
    () => [address],
    async (context, signal) => {
      const from = fileInFolder(address, 'tiles.json');
      try {
        const description = parseTileJson(await context.readJson(from, signal));
        checkEncoding(description.encoding, format);
        const { subdomains } = options;
        const getTile = tileUrlMaker(description.tiles, { rowsFromNorth: description.rowsFromNorth, subdomains, from });
        const { host } = getTile({ z: 0, x: 0, y: 0 });
        return { ...overridden(description, options), format, host, credits: [description.attribution], getTile };
      } catch (thrown) {
        throw errorAt(from.href, thrown);
      }
    },
  );
}

/** Tiles read in the wrong encoding decode without a fault, to heights that are hundreds of kilometres out. */
function checkEncoding(stated: string | undefined, format: HeightEncoding): void {
  const encoding = stated === undefined ? format : encodingNamed(stated);
  if (encoding === format) return;
  const cure = encoding ? `Use ${CALLERS[encoding]}.` : 'Only Terrain-RGB and Terrarium are read.';
  throw new GlobeTilesError('unsupported', `The TileJSON gives the encoding as "${stated}". ${cure}`);
}

function encodingNamed(name: unknown): HeightEncoding | undefined {
  const plain = typeof name === 'string' ? name.toLowerCase().replace(/[^a-z]/g, '') : '';
  return plain === 'terrarium' ? plain : plain === 'mapbox' || plain === 'terrainrgb' ? 'terrain-rgb' : undefined;
}
