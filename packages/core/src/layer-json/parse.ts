import { isJsonObject } from '../bytes/json-object';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { clamp, type Rectangle } from '../geodesy/coordinates';
import { GEOGRAPHIC, MAX_LEVEL, MERCATOR, type Tiling } from '../tiling/tiling';
import type { AvailableRange } from './availability';

/** A terrain layer's `layer.json`, with its defaults filled in. */
export interface TerrainLayerDescription {
  format: 'quantized-mesh' | 'heightmap';
  tiling: Tiling;
  /** URL templates, as written. */
  tiles: string[];
  version: string;
  /** Whether `{y}` counts from the north. Availability counts from the south regardless. */
  rowsFromNorth: boolean;
  minLevel: number;
  maxLevel: number;
  /** Often wrong in real layers. */
  bounds: Rectangle | undefined;
  /** By level. Undefined if it lists no tile, or if the tiles' metadata takes its place. */
  available: AvailableRange[][] | undefined;
  /** Tiles at every multiple of this level say which of their descendants exist. */
  metadataAvailability: number | undefined;
  /** The extensions to request, in order. */
  extensions: string[];
  parentUrl: string | undefined;
  /** May be HTML. */
  attribution: string;
}

const FORMATS = 'quantized-mesh-1.0 or heightmap-1.0';

type Fields = Record<string, unknown>;

export function parseLayerJson(json: unknown): TerrainLayerDescription {
  if (!isJsonObject(json)) throw notALayer(Array.isArray(json) ? 'a JSON array' : `the JSON value ${quote(json)}`);
  const tiles = listOfStrings(json.tiles);
  checkKind(json, tiles);
  const isHeightmap = /^heightmap/i.test(textOf(json, 'format') ?? '');

  const metadataAvailability = (!isHeightmap && levelOf(json, 'metadataAvailability')) || undefined;
  const available = metadataAvailability ? [] : parseAvailableRanges(json.available);
  const deepestListed = available.findLastIndex((ranges) => ranges.length > 0);
  const maxLevel = levelOf(json, 'maxzoom') ?? (deepestListed < 0 ? MAX_LEVEL : deepestListed);
  return {
    format: isHeightmap ? 'heightmap' : 'quantized-mesh',
    tiling: tilingOf(textOf(json, 'projection')),
    tiles,
    version: textOf(json, 'version') ?? '1.0.0',
    // cesium-terrain-builder writes "schema".
    rowsFromNorth: countsFromNorth(textOf(json, 'scheme') ?? textOf(json, 'schema')),
    minLevel: Math.min(levelOf(json, 'minzoom') ?? 0, maxLevel),
    maxLevel,
    bounds: boundsOf(json.bounds),
    available: deepestListed < 0 ? undefined : available,
    metadataAvailability,
    extensions: isHeightmap ? [] : extensionsToRequest(listOfStrings(json.extensions)),
    parentUrl: textOf(json, 'parentUrl'),
    attribution: typeof json.attribution === 'string' ? json.attribution : '',
  };
}

/** Reads the `available` of a layer.json or of a tile's metadata: for each level, a list of ranges. */
export function parseAvailableRanges(value: unknown): AvailableRange[][] {
  const levels = value ?? [];
  if (!Array.isArray(levels)) throw badField('available', 'a list of levels', levels);
  return levels.slice(0, MAX_LEVEL + 1).map((level: unknown, i) => {
    const ranges = level ?? [];
    if (!Array.isArray(ranges)) throw badField(`available[${i}]`, 'a list of ranges', ranges);
    return ranges
      .map((range: unknown, j) => {
        const fields = isJsonObject(range) ? range : {};
        const ends = [fields.startX, fields.startY, fields.endX, fields.endY].map(numberOf);
        if (!ends.every(Number.isInteger)) {
          throw badField(`available[${i}][${j}]`, 'whole numbers startX, startY, endX and endY', range);
        }
        return { startX: ends[0], startY: ends[1], endX: ends[2], endY: ends[3] };
      })
      .filter(({ startX, startY, endX, endY }) => startX <= endX && startY <= endY);
  });
}

/** Tells a user who has pasted the wrong URL what it points at. */
function checkKind(json: Fields, tiles: string[]): void {
  const format = textOf(json, 'format')?.toLowerCase();
  if (!/^(quantized-mesh|heightmap)-1/.test(format ?? '')) {
    if (format && /^(heightmap|quantized-mesh)/.test(format)) throw unsupported('format', format, FORMATS);
    if (json.asset && json.root) throw notALayer('a 3D Tiles tileset.json');
    if (json.asset) throw notALayer('a glTF model');
    if (json.sources && json.layers) throw notALayer('a map style');
    if (json.features) throw notALayer('GeoJSON');
    const hint = `.${format} ${tiles[0]}`;
    if (json.vector_layers || /\.(pbf|mvt)\b/i.test(hint)) throw notALayer('TileJSON for vector tiles');
    if (/\.(png|jpe?g|webp|avif)\b/i.test(hint)) throw notALayer('TileJSON for raster images');
    if (format) throw unsupported('format', format, FORMATS);
    if (tiles.length === 0) throw notALayer(`JSON with no "tiles" or "format": ${quote(json)}`);
  }
  // Without all three, many tiles would share one URL.
  const isTemplate = (url: string): boolean => ['{z}', '{x}', '{y}'].every((part) => url.includes(part));
  if (tiles.length === 0 || !tiles.every(isTemplate)) {
    throw badField('tiles', 'a list of URL templates with {z}, {x} and {y}', json.tiles);
  }
}

function tilingOf(projection = 'EPSG:4326'): Tiling {
  if (/^EPSG:4326$/i.test(projection)) return GEOGRAPHIC;
  if (/^EPSG:(3857|900913)$/i.test(projection)) return MERCATOR;
  throw unsupported('projection', projection, 'EPSG:4326 or EPSG:3857');
}

function countsFromNorth(scheme = 'tms'): boolean {
  if (!/^(tms|slippyMap|xyz)$/i.test(scheme)) throw unsupported('scheme', scheme, 'tms or slippyMap');
  return scheme.toLowerCase() !== 'tms';
}

/** Bounds are only a hint, so those that make no sense in degrees are dropped, not refused. */
function boundsOf(value: unknown): Rectangle | undefined {
  const list: unknown = typeof value === 'string' ? value.split(',') : value;
  if (!Array.isArray(list) || list.length !== 4) return undefined;
  const [west, south, east, north] = list.map(numberOf);
  if (!(south < north && south > -91 && north < 91 && Math.abs(west) <= 360 && Math.abs(east) <= 360)) return undefined;
  const crossesAntimeridian = west >= east || west < -180 || east > 180;
  return {
    west: crossesAntimeridian ? -180 : west,
    south: clamp(south, -90, 90),
    east: crossesAntimeridian ? 180 : east,
    north: clamp(north, -90, 90),
  };
}

function extensionsToRequest(offered: string[]): string[] {
  const normals = offered.includes('octvertexnormals') ? 'octvertexnormals' : 'vertexnormals';
  return [normals, 'watermask', 'metadata'].filter((name) => offered.includes(name));
}

function listOfStrings(value: unknown): string[] {
  const strings = [value].flat().filter((item) => typeof item === 'string');
  return strings.map((item) => item.trim()).filter(Boolean);
}

function textOf(json: Fields, name: string): string | undefined {
  const value = json[name] ?? '';
  if (typeof value !== 'string' && typeof value !== 'number') throw badField(name, 'a string', value);
  return String(value).trim() || undefined;
}

function levelOf(json: Fields, name: string): number | undefined {
  const value = json[name] ?? '';
  if (value === '') return undefined;
  const level = numberOf(value);
  if (!Number.isInteger(level) || level < 0) throw badField(name, 'a whole number from 0', value);
  return Math.min(level, MAX_LEVEL);
}

/** Tools that copy MBTiles metadata write numbers as strings. */
function numberOf(value: unknown): number {
  return typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;
}

/** A query may hold a key, so it is left out. */
function quote(value: unknown): string {
  const text = String(JSON.stringify(value)).replace(/\?[^"]*/g, '');
  return text.length > 80 ? `${text.slice(0, 80)}...` : text;
}

function notALayer(looksLike: string): GlobeTilesError {
  return new GlobeTilesError('invalid-data', `Expected a terrain layer.json, but this looks like ${looksLike}.`);
}

function badField(name: string, expected: string, actual: unknown): GlobeTilesError {
  const found = actual === undefined ? 'it is missing' : `got ${quote(actual)}`;
  return new GlobeTilesError('invalid-data', `Expected "${name}" to be ${expected}, but ${found}.`);
}

function unsupported(name: string, actual: string, supported: string): GlobeTilesError {
  return new GlobeTilesError('unsupported', `The terrain ${name} ${quote(actual)} is not supported; use ${supported}.`);
}
