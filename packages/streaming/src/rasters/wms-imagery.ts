import {
  clamp,
  crsOf,
  DEEPEST_ZOOM,
  GlobeTilesError,
  MERCATOR_HALF_WIDTH,
  rootTileMetres,
  STANDARD_PIXEL,
  type Crs,
  type WmsMap,
} from '@globe-tiles/core/internal';
import { absoluteUrl, requireUrl } from '../network/urls';
import type { ImagerySource, ImageryTiles } from '../sources/imagery-source';
import type { SourceTile } from '../sources/source';
import { withRecipe } from '../sources/recipe';
import { builtInSource } from './built-in-source';
import { capabilitiesUrl, endpointUrl, parameterOf, withParameters } from './ogc-urls';
import { readCapabilities } from './read-capabilities';
import { checkPyramid, overridden, refuse, type ImageryOptions } from './tile-options';

/** The options of `wmsImagery`. */
export interface WmsImageryOptions extends ImageryOptions {
  /** The layers to draw, lowest first. It may be left out if the URL names them, or the server has only one. */
  layers?: string | readonly string[];
  /** One for each layer. Default: the server's. */
  styles?: string | readonly string[];
  /** Default: `'image/png'`, if the server has it. */
  format?: string;
  /** `'EPSG:3857'`, `'EPSG:4326'` or `'CRS:84'`. Default: one that the layers have, or `'EPSG:4326'`. */
  crs?: string;
  /** Default: 1.3.0, or what the server answers with. */
  version?: '1.1.1' | '1.3.0';
  /** Such as `{ time: '2024-06-01' }`. */
  dimensions?: Readonly<Record<string, string | number>>;
  /** More for each GetMap request, such as `{ CQL_FILTER: 'lanes > 2' }`. */
  parameters?: Readonly<Record<string, string | number | boolean>>;
  /** Pixels a side. Default: 512. */
  tileSize?: number;
  /** False does not ask for the capabilities, so `layers` must be given. */
  capabilities?: boolean;
}

/**
 * Imagery that a Web Map Service draws.
 * @param url The service, any request to it, or a file of its capabilities.
 */
export function wmsImagery(url: string | URL, options: WmsImageryOptions = {}): ImagerySource {
  const location = requireUrl(url, 'wmsImagery()');
  checkPyramid(options);
  if (options.crs !== undefined) supportedCrs(options.crs);
  if (options.layers?.length === 0) refuse('layers', 'at least one name', options.layers);
  if (options.version !== undefined && !/^1\.[13]\.\d$/.test(options.version)) {
    refuse('version', "'1.1.1' or '1.3.0'", options.version);
  }
  const source = builtInSource(
    options,
    () => [location],
    async (context, signal) => {
      const given = absoluteUrl(location);
      const version = options.version ?? parameterOf(given, 'version') ?? '1.3.0';
      const layers = listOf(options.layers ?? parameterOf(given, 'layers'));
      const { crs, format } = options;
      if (options.capabilities !== false) {
        const request = { url: capabilitiesUrl(given, 'WMS', version), wish: { layers, crs, format } };
        return tilesOf(await readCapabilities({ protocol: 'wms', ...request }, context, signal), given, options);
      }
      if (!layers) refuse('layers', 'given when capabilities is false', layers);
      const limits = { minScale: 0, maxScale: Infinity, maxSize: Infinity, credits: [] };
      const map = { version, layers, crs: crs ?? 'EPSG:4326', format: format ?? 'image/png', ...limits };
      return tilesOf(map, given, options);
    },
  );
  return withRecipe(source, wmsImagery, url, options);
}

function tilesOf(map: WmsMap, given: URL, options: WmsImageryOptions): ImageryTiles {
  const { projection, isLatitudeFirst } = supportedCrs(map.crs);
  const followsEpsg = map.version >= '1.3';
  const tileSize = options.tileSize ?? Math.min(512, 2 ** Math.floor(Math.log2(map.maxSize)));
  const dimensions = Object.entries(options.dimensions ?? {}).map(
    ([name, value]) => [(/^(time|elevation|dim_.*)$/i.test(name) ? name : `dim_${name}`).toUpperCase(), value] as const,
  );
  const request = withParameters(endpointUrl(given, map.endpoint), {
    SERVICE: 'WMS',
    REQUEST: 'GetMap',
    VERSION: map.version,
    LAYERS: map.layers.join(),
    STYLES: listOf(options.styles ?? (options.layers ? undefined : parameterOf(given, 'styles')))?.join() ?? '',
    FORMAT: map.format,
    TRANSPARENT: map.format === 'image/jpeg' ? 'FALSE' : 'TRUE',
    [followsEpsg ? 'CRS' : 'SRS']: map.crs,
    WIDTH: tileSize,
    HEIGHT: tileSize,
    ...Object.fromEntries(dimensions),
    ...options.parameters,
  });

  const rootScale = rootTileMetres(projection) / tileSize / STANDARD_PIXEL;
  const zoomAt = (scale: number): number => clamp(Math.log2(rootScale / scale), 0, DEEPEST_ZOOM);
  const maxZoom = map.minScale > 0 ? Math.floor(zoomAt(map.minScale)) : undefined;
  const minZoom = Math.min(Math.ceil(zoomAt(map.maxScale)), maxZoom ?? DEEPEST_ZOOM);
  return {
    ...overridden({ projection, minZoom, maxZoom, tileSize, bounds: map.bounds }, options),
    host: request.host,
    credits: map.credits,
    getTile(tile) {
      const { west, south, east, north } = projection === 'mercator' ? inMetres(tile) : tile.bounds;
      const box = followsEpsg && isLatitudeFirst ? [south, west, north, east] : [west, south, east, north];
      return withParameters(request, { BBOX: box.join() });
    },
  };
}

function inMetres({ z, x, y }: SourceTile): SourceTile['bounds'] {
  const along = (tiles: number): number => ((2 * tiles) / 2 ** z - 1) * MERCATOR_HALF_WIDTH;
  return { west: along(x), south: -along(y + 1), east: along(x + 1), north: -along(y) };
}

function supportedCrs(name: string): Crs {
  const crs = crsOf(name);
  if (crs) return crs;
  throw new GlobeTilesError('unsupported', `The projection ${name} is not supported. Use EPSG:3857 or EPSG:4326.`);
}

function listOf(names: string | readonly string[] | undefined): readonly string[] | undefined {
  return typeof names === 'string' ? names.split(',').map((name) => name.trim()) : names;
}
