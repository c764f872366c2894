import { GlobeTilesError, type TileMatrix, type WmtsLayer, type WmtsWish } from '@globe-tiles/core/internal';
import { absoluteUrl, fillTemplate, inheritQuery, requireUrl } from '../network/urls';
import type { ImagerySource, ImageryTiles } from '../sources/imagery-source';
import { withRecipe } from '../sources/recipe';
import type { BuiltInContext } from '../sources/source';
import { builtInSource } from './built-in-source';
import { fileInFolder } from './description-url';
import { capabilitiesUrl, endpointUrl, keepSecure, parameterOf, serviceUrl, withParameters } from './ogc-urls';
import { readCapabilities } from './read-capabilities';
import { checkPyramid, overridden, refuse, type ImageryOptions } from './tile-options';

/** The options of `wmtsImagery`. */
export interface WmtsImageryOptions extends ImageryOptions {
  /** It may be left out if the URL names it, or the server has only one. */
  layer?: string;
  /** Default: the layer's default. */
  style?: string;
  /** Default: the layer's first that a browser decodes. */
  format?: string;
  /** Default: one of the layer's on the standard grid of EPSG:3857 or, failing that, of EPSG:4326. */
  tileMatrixSet?: string;
  /** Such as `{ Time: '2024-06-01' }`. Those left out have their defaults. */
  dimensions?: Readonly<Record<string, string | number>>;
  /** False does not ask for the capabilities, and neither does a URL with `{TileMatrix}`. The next three then apply. */
  capabilities?: boolean;
  /** Each zoom's identifier: a list from zoom 0, or a pattern such as `'EPSG:3857:{z}'`. Default: `'{z}'`. */
  tileMatrix?: string | readonly string[];
  /** Zoom 0 is one tile in `'mercator'`, the default, and two side by side in `'geographic'`. */
  projection?: 'mercator' | 'geographic';
  /** Pixels a side. Default: 256. */
  tileSize?: number;
}

/** A layer as the capabilities or the options describe it. */
type Layer = Partial<WmtsLayer> & Pick<WmtsLayer, 'templates' | 'dimensions'>;

/**
 * Imagery from a Web Map Tile Service.
 * @param url The service, its `WMTSCapabilities.xml`, or a REST template with `{TileMatrix}`, `{TileRow}`, `{TileCol}`.
 */
export function wmtsImagery(url: string | URL, options: WmtsImageryOptions = {}): ImagerySource {
  const location = requireUrl(url, 'wmtsImagery()');
  const isTemplate = /\{TileMatrix\}/i.test(location);
  checkPyramid(options);
  const source = builtInSource(
    options,
    () => [location],
    async (context, signal) => {
      const given = absoluteUrl(location);
      const { layer = parameterOf(given, 'layer'), style, format, tileMatrixSet, dimensions = {} } = options;
      const wish = { layer, style, format, tileMatrixSet, dimensions };
      if (!isTemplate && options.capabilities !== false) {
        const { from, stated } = await findLayer(given, wish, context, signal);
        return tilesOf(stated, (z) => stated.matrices[z], from, options);
      }

      if (!isTemplate && !(layer && tileMatrixSet)) {
        refuse('layer and tileMatrixSet', 'given when capabilities is false', { layer, tileMatrixSet });
      }
      const { tileMatrix = '{z}', projection } = options;
      const maxZoom = typeof tileMatrix === 'string' ? undefined : tileMatrix.length - 1;
      const matrixAt = (z: number): TileMatrix | undefined => {
        const id = typeof tileMatrix === 'string' ? tileMatrix.replace('{z}', String(z)) : tileMatrix[z];
        return id ? { id, left: 0, top: 0, columns: [0, Infinity], rows: [0, Infinity] } : undefined;
      };
      // Made absolute now, since the page's base may change while it runs.
      const templates = isTemplate ? [requireUrl(given, 'wmtsImagery()')] : [];
      const own = isTemplate ? Object.assign(new URL(given), { search: '' }) : given;
      return tilesOf({ ...wish, projection, maxZoom, templates }, matrixAt, own, options);
    },
  );
  return withRecipe(source, wmtsImagery, url, options);
}

/** A server that takes no keys and values has its capabilities at a standard path below its URL. */
async function findLayer(
  given: URL,
  wish: WmtsWish,
  context: BuiltInContext,
  signal: AbortSignal,
): Promise<{ from: URL; stated: WmtsLayer }> {
  const read = async (from: URL): Promise<{ from: URL; stated: WmtsLayer }> => {
    const url = capabilitiesUrl(from, 'WMTS', '1.0.0');
    return { from, stated: await readCapabilities({ protocol: 'wmts', url, wish }, context, signal) };
  };
  const isMissing = (error: unknown): boolean =>
    error instanceof GlobeTilesError && (['not-found', 'invalid-data'].includes(error.code) || error.status === 400);
  return read(given).catch((error: unknown) => {
    const file = fileInFolder(serviceUrl(given).href, '1.0.0/WMTSCapabilities.xml');
    if (!isMissing(error) || file.pathname === given.pathname) throw error;
    return read(file).catch((next: unknown) => {
      throw isMissing(next) ? error : next;
    });
  });
}

function tilesOf(
  layer: Layer,
  matrixAt: (z: number) => TileMatrix | undefined,
  given: URL,
  options: WmtsImageryOptions,
): ImageryTiles {
  const urlOf = layer.templates.length > 0 ? restUrls(layer, given) : kvpUrls(layer, given);
  return {
    ...overridden(layer, options),
    host: urlOf('0', 0, 0).host,
    credits: [layer.attribution ?? ''],
    getTile({ z, x, y }) {
      const matrix = matrixAt(z);
      if (!matrix) return undefined;
      const { id, left, top, columns, rows } = matrix;
      const [column, row] = [x - left, y - top];
      const isInside = columns[0] <= column && column <= columns[1] && rows[0] <= row && row <= rows[1];
      return isInside ? urlOf(id, row, column) : undefined;
    },
  };
}

type UrlMaker = (matrix: string, row: number, column: number) => URL;

function kvpUrls(layer: Layer, given: URL): UrlMaker {
  const request = withParameters(endpointUrl(given, layer.endpoint), {
    SERVICE: 'WMTS',
    REQUEST: 'GetTile',
    VERSION: '1.0.0',
    LAYER: layer.layer,
    STYLE: layer.style ?? 'default',
    FORMAT: layer.format ?? 'image/png',
    TILEMATRIXSET: layer.tileMatrixSet,
    ...layer.dimensions,
  });
  return (TILEMATRIX, TILEROW, TILECOL) => withParameters(request, { TILEMATRIX, TILEROW, TILECOL });
}

function restUrls({ templates, dimensions, ...layer }: Layer, given: URL): UrlMaker {
  const named = { layer: layer.layer, style: layer.style ?? 'default', tilematrixset: layer.tileMatrixSet };
  const values: Record<string, string | number> = {};
  for (const [name, value] of Object.entries({ ...dimensions, ...named })) {
    if (value !== undefined) values[name.toLowerCase()] = value;
  }
  const patterns = templates.map((template) =>
    keepSecure(template, given).replace(/\{[^{}]+\}/g, (placeholder) => {
      const name = placeholder.slice(1, -1).toLowerCase();
      if (Object.hasOwn(values, name) || /^tile(matrix|row|col)$/.test(name)) return `{${name}}`;
      const message = `The tile URL has ${placeholder}. Give its value as an option, or in dimensions.`;
      throw new GlobeTilesError('invalid-argument', message, { url: given.href });
    }),
  );
  const own = serviceUrl(given);
  return (tilematrix, tilerow, tilecol) => {
    const pattern = patterns[(tilerow + tilecol) % patterns.length];
    const url = absoluteUrl(fillTemplate(pattern, { ...values, tilematrix, tilerow, tilecol }), given.href);
    // Identifiers and times hold colons, which a path may have as they are, and which not every server decodes.
    url.pathname = url.pathname.replaceAll('%3A', ':');
    return inheritQuery(url, own);
  };
}
