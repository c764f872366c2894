import { isJsonObject } from '../bytes/json-object';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import type { Rectangle } from '../geodesy/coordinates';
import { statedBounds } from './bounds';

/** A TileJSON file for raster tiles, with its defaults filled in. */
export interface TileJson {
  /** URL templates, as written. Any of them serves any tile. */
  tiles: string[];
  /** Whether `{y}` counts from the north. */
  rowsFromNorth: boolean;
  minZoom: number;
  maxZoom: number;
  /** Undefined for the whole world. `west` is above `east` if they cross the antimeridian. */
  bounds: Rectangle | undefined;
  /** May be HTML. */
  attribution: string;
  /** Not in the standard, but many servers state it. */
  tileSize: number | undefined;
  /** Of elevation tiles, such as `mapbox` or `terrarium`. Not in the standard either. */
  encoding: string | undefined;
}

/** The deepest zoom that any source is asked for. A tile is 15 cm wide there. */
export const DEEPEST_ZOOM = 28;

type Fields = Record<string, unknown>;

export function parseTileJson(json: unknown): TileJson {
  if (!isJsonObject(json)) throw notTileJson('JSON that is not an object', 'Check the URL.');
  const tiles = [json.tiles].flat().flatMap((url) => (typeof url === 'string' && url.trim() ? [url.trim()] : []));
  checkKind(json, tiles);

  const scheme = textOf(json.scheme) ?? 'xyz';
  if (scheme !== 'xyz' && scheme !== 'tms') {
    throw new GlobeTilesError('unsupported', `The TileJSON scheme "${scheme}" is not supported; use xyz or tms.`);
  }
  const crs = textOf(json.crs) ?? textOf(json.projection);
  if (crs && !/3857|900913|mercator/.test(crs)) {
    const message = `The TileJSON projection "${crs.toUpperCase()}" is not supported; use tiles in EPSG:3857.`;
    throw new GlobeTilesError('unsupported', message);
  }
  const minZoom = Math.min(wholeNumber(json, 'minzoom') ?? 0, DEEPEST_ZOOM);
  const maxZoom = Math.min(wholeNumber(json, 'maxzoom') ?? DEEPEST_ZOOM, DEEPEST_ZOOM);
  if (minZoom > maxZoom) {
    throw new GlobeTilesError('invalid-data', `"minzoom" (${minZoom}) must not be above "maxzoom" (${maxZoom}).`);
  }
  const bounds: unknown = typeof json.bounds === 'string' ? json.bounds.split(',') : json.bounds;
  return {
    tiles,
    rowsFromNorth: scheme === 'xyz',
    minZoom,
    maxZoom,
    bounds: Array.isArray(bounds) && bounds.length === 4 ? statedBounds(bounds.map(parseFloat)) : undefined,
    attribution: typeof json.attribution === 'string' ? json.attribution.trim() : '',
    tileSize: wholeNumber(json, 'tileSize') || wholeNumber(json, 'tile_size') || undefined,
    encoding: textOf(json.encoding),
  };
}

/** Tells a user who has pasted the wrong URL what it points at. */
function checkKind(json: Fields, tiles: string[]): void {
  const format = textOf(json.format) ?? '';
  if (json.sources && json.layers) throw notTileJson('a map style', 'Use the "url" of one of its raster sources.');
  if (json.asset && json.root) throw notTileJson('a 3D Tiles tileset', 'Give it to a TilesetLayer.');
  if (json.features) throw notTileJson('GeoJSON', 'Give it to geoJsonImagery().');
  if (/^(quantized-mesh|heightmap)/.test(format)) throw notTileJson('a terrain layer.json', 'Use it as terrain.');
  const hasVectorLayers = Array.isArray(json.vector_layers) && json.vector_layers.length > 0;
  if (hasVectorLayers || /\.(pbf|mvt)\b/i.test(`.${format} ${tiles[0]}`)) {
    throw new GlobeTilesError('unsupported', 'These are vector tiles, which are not drawn. Use raster tiles.');
  }
  if (tiles.length === 0 || !tiles.every(isTileTemplate)) {
    throw new GlobeTilesError('invalid-data', 'Expected "tiles" to be a list of URLs with {z}, {x} and {y}.');
  }
}

/** Without these, many tiles would share one URL. */
export function isTileTemplate(url: string): boolean {
  return url.includes('{quadkey}') || [/\{z\}/, /\{x\}/, /\{-?y\}/].every((placeholder) => placeholder.test(url));
}

function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value.trim().toLowerCase()) || undefined;
}

/** Tools that copy MBTiles metadata write numbers as strings. */
function wholeNumber(json: Fields, name: string): number | undefined {
  const value = json[name] ?? '';
  if (value === '') return undefined;
  const number = typeof value === 'number' || typeof value === 'string' ? Number(value) : NaN;
  if (Number.isInteger(number) && number >= 0) return number;
  const found = JSON.stringify(value).slice(0, 40);
  throw new GlobeTilesError('invalid-data', `Expected "${name}" to be a whole number from 0, but got ${found}.`);
}

function notTileJson(looksLike: string, cure: string): GlobeTilesError {
  return new GlobeTilesError('invalid-data', `Expected TileJSON, but this looks like ${looksLike}. ${cure}`);
}
