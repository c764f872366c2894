import { elementsAt, textAt, type XmlElement } from '../bytes/xml';
import type { Projection } from '../tiling/tiling';
import { crsOf, MERCATOR_HALF_WIDTH, rootTileMetres, STANDARD_PIXEL, type Crs } from './crs';
import { numberOf } from './document';
import { DEEPEST_ZOOM } from './tilejson';

/** One zoom of a WMTS layer. */
export interface TileMatrix {
  id: string;
  /** Where its column 0 and row 0 lie on the world's grid, from the north-west. */
  left: number;
  top: number;
  /** Its columns and rows that have tiles, both ends included. */
  columns: [number, number];
  rows: [number, number];
}

export interface WmtsGrid {
  projection: Projection;
  tileSize: number;
  minZoom: number;
  maxZoom: number;
  matrices: Partial<Record<number, TileMatrix>>;
}

/** Lays a TileMatrixSet on the world's quadtree, or says why it does not fit. Identifiers are no guide to the zoom. */
export function fitMatrixSet(set: XmlElement, limits: readonly XmlElement[]): WmtsGrid | string {
  const crsName = textAt(set, 'supportedcrs') ?? 'no stated projection';
  const crs = crsOf(crsName);
  if (!crs) return `is in ${crsName.slice(0, 60)}`;

  const limitsById = new Map(limits.map((limit) => [textAt(limit, 'tilematrix'), limit]));
  const fitted = new Map<number, { matrix: TileMatrix; tileSize: number }>();
  for (const element of elementsAt(set, 'tilematrix')) {
    const id = textAt(element, 'identifier') ?? '';
    const place = placeOf(element, crs);
    const limit = limitsById.get(id);
    if (!place || (limits.length > 0 && !limit)) continue;
    const range = (axis: string, count: string): [number, number] => [
      numberOf(textAt(limit, `mintile${axis}`)) || 0,
      Math.min(
        ...[numberOf(textAt(limit, `maxtile${axis}`)), numberOf(textAt(element, count)) - 1].filter(Number.isFinite),
      ),
    ];
    const { zoom, tileSize, left, top } = place;
    const matrix = { id, left, top, columns: range('col', 'matrixwidth'), rows: range('row', 'matrixheight') };
    fitted.set(zoom, { matrix, tileSize });
  }

  const maxZoom = Math.max(...fitted.keys());
  const tileSize = fitted.get(maxZoom)?.tileSize;
  if (!tileSize) return 'has scales or an origin of its own';
  // Nothing is asked for below a missing zoom, so the finest unbroken run is used.
  const matrices: WmtsGrid['matrices'] = {};
  let zoom = maxZoom;
  for (; fitted.get(zoom)?.tileSize === tileSize; zoom--) matrices[zoom] = fitted.get(zoom)?.matrix;
  return { projection: crs.projection, tileSize, minZoom: zoom + 1, maxZoom, matrices };
}

interface MatrixPlace {
  zoom: number;
  tileSize: number;
  left: number;
  top: number;
}

function placeOf(matrix: XmlElement, crs: Crs): MatrixPlace | undefined {
  const tileSize = numberOf(textAt(matrix, 'tilewidth'));
  if (!Number.isInteger(tileSize) || tileSize !== numberOf(textAt(matrix, 'tileheight'))) return undefined;
  const statedMetres = numberOf(textAt(matrix, 'scaledenominator')) * STANDARD_PIXEL * tileSize;
  const exactZoom = Math.log2(rootTileMetres(crs.projection) / statedMetres);
  const zoom = Math.round(exactZoom) + 0;
  if (!(Math.abs(exactZoom - zoom) < 0.001) || zoom < 0 || zoom > DEEPEST_ZOOM) return undefined;

  const tileMetres = rootTileMetres(crs.projection) / 2 ** zoom;
  const offsets = cornerOffsets(textAt(matrix, 'topleftcorner') ?? '', crs);
  const [left, top] = offsets.map((metres) => Math.round(metres / tileMetres) + 0);
  // Corners are often rounded to a metre.
  const slack = Math.max(1, tileMetres / tileSize / 2);
  const isOnGrid = [left, top].every((tiles, axis) => Math.abs(tiles * tileMetres - offsets[axis]) <= slack);
  return isOnGrid ? { zoom, tileSize, left, top } : undefined;
}

/** How far east and south of the map's north-west corner a corner lies, in metres of the equator. */
function cornerOffsets(corner: string, { projection, isLatitudeFirst }: Crs): [number, number] {
  const [first, second] = corner.split(/\s+/).map(numberOf);
  if (projection === 'mercator') return [first + MERCATOR_HALF_WIDTH, MERCATOR_HALF_WIDTH - second];
  // Servers get the order wrong both ways, which shows where a "latitude" cannot be one.
  const startsWithLatitude = Math.abs(second) > 91 || (isLatitudeFirst && Math.abs(first) <= 91);
  const [lon, lat] = startsWithLatitude ? [second, first] : [first, second];
  const metresPerDegree = MERCATOR_HALF_WIDTH / 180;
  return [(lon + 180) * metresPerDegree, (90 - lat) * metresPerDegree];
}
