import type { DecodeLimits } from '../bytes/json';
import { elementAt, elementsAt, textAt, type XmlElement } from '../bytes/xml';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import type { Rectangle } from '../geodesy/coordinates';
import { MERCATOR, type Projection } from '../tiling/tiling';
import { statedBounds } from './bounds';
import { crsOf, MERCATOR_HALF_WIDTH } from './crs';
import { creditOf, numberOf, readDocument } from './document';
import { DEEPEST_ZOOM } from './tilejson';

/** A `tilemapresource.xml`. Its rows count from the south. */
export interface TileMap {
  projection: Projection;
  minZoom: number;
  maxZoom: number;
  tileSize: number;
  bounds: Rectangle | undefined;
  extension: string;
  /** Where the tiles of each zoom are, as written. */
  folders: Partial<Record<number, string>>;
  attribution: string;
}

export interface TileMapWish {
  /** The bounding box has latitude in `x`. */
  swapXY?: boolean;
}

export function parseTileMap(bytes: Uint8Array, { swapXY }: TileMapWish = {}, limits?: DecodeLimits): TileMap {
  const root = readDocument('tms', bytes, limits);
  const profile = elementAt(root, 'tilesets')?.attributes.profile?.toLowerCase() ?? '';
  const projection = projectionOf(profile, textAt(root, 'srs'));
  const format = elementAt(root, 'tileformat')?.attributes ?? {};
  const tileSize = numberOf(format.width) || 256;
  if (!Number.isInteger(tileSize) || tileSize < 1 || (numberOf(format.height) || tileSize) !== tileSize) {
    const message = `Tiles of ${format.width} x ${format.height} pixels are not supported. Make square ones.`;
    throw new GlobeTilesError('unsupported', message);
  }

  const folders: TileMap['folders'] = {};
  for (const { attributes } of elementsAt(root, 'tilesets', 'tileset')) {
    const order = numberOf(attributes.order);
    if (!Number.isInteger(order) || order < 0) {
      const message = `Expected each TileSet's order to be a whole number, but got "${attributes.order ?? ''}".`;
      throw new GlobeTilesError('invalid-data', message);
    }
    // The standard's own Mercator profile starts with 2 × 2 tiles, though most servers start it with one.
    const firstTile = numberOf(attributes['units-per-pixel']) * tileSize * 2 ** order;
    const startsWithFour = profile === 'global-mercator' && Math.abs(firstTile / MERCATOR_HALF_WIDTH - 1) < 0.01;
    const zoom = order + (startsWithFour ? 1 : 0);
    if (zoom <= DEEPEST_ZOOM) folders[zoom] = attributes.href || String(order);
  }
  const zooms = Object.keys(folders).map(Number);
  if (zooms.length === 0) throw new GlobeTilesError('invalid-data', 'The tile map lists no TileSet. Make it again.');

  return {
    projection,
    minZoom: Math.min(...zooms),
    maxZoom: Math.max(...zooms),
    tileSize,
    bounds: boundsOf(elementAt(root, 'boundingbox'), profile, swapXY),
    extension: format.extension?.replace(/^\./, '') || 'png',
    folders,
    attribution: creditOf(textAt(root, 'attribution', 'title')),
  };
}

function projectionOf(profile: string, srs: string | undefined): Projection {
  if (profile.endsWith('mercator')) return 'mercator';
  if (profile.endsWith('geodetic')) return 'geographic';
  const crs = profile ? undefined : crsOf(srs ?? 'EPSG:3857');
  if (crs) return crs.projection;
  const found = [profile && `profile "${profile}"`, srs && `projection ${srs.slice(0, 40)}`].filter(Boolean);
  const cure = 'Make the tiles again with the profile mercator or geodetic, as with gdal2tiles -p mercator.';
  throw new GlobeTilesError('unsupported', `A tile map with the ${found.join(' and the ')} is not supported. ${cure}`);
}

function boundsOf(box: XmlElement | undefined, profile: string, swapXY: boolean | undefined): Rectangle | undefined {
  let [west, south, east, north] = ['minx', 'miny', 'maxx', 'maxy'].map((name) => numberOf(box?.attributes[name]));
  const isInMetres = profile === 'global-mercator' || [west, south, east, north].some((end) => Math.abs(end) > 360);
  // Old versions of gdal2tiles swap them, which shows only where a "latitude" cannot be one.
  if (swapXY ?? (!isInMetres && Math.max(-south, north) > 91)) [west, south, east, north] = [south, west, north, east];
  if (!isInMetres) return statedBounds([west, south, east, north]);
  const lon = (x: number): number => (180 * x) / MERCATOR_HALF_WIDTH;
  const lat = (y: number): number => MERCATOR.latitude(0.5 + y / (2 * MERCATOR_HALF_WIDTH));
  return statedBounds([lon(west), lat(south), lon(east), lat(north)]);
}
