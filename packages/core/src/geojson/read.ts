import { isJsonObject } from '../bytes/json-object';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { circlesPole, flattened, isCutAtAntimeridian, outlineWithoutCuts, unwrap, type Path } from './antimeridian';
import { FILLED, packShapes, STROKED, type Shape, type Shapes } from './shapes';

/** A feature as a style function sees it: all but its coordinates. */
export interface GeoJsonFeature {
  id?: string | number;
  properties: Record<string, unknown>;
  geometry: { type: string };
}

export interface GeoJson {
  shapes: Shapes;
  /** Those that have lines or polygons. */
  features: GeoJsonFeature[];
}

const REPROJECT = 'Convert it to longitude and latitude, as with ogr2ogr -t_srs EPSG:4326.';

/** With `shortestWay`, an edge over 180° long goes the other way round. Points are left out. */
export function readGeoJson(json: unknown, shortestWay = true): GeoJson {
  const reader = new GeometryReader(shortestWay);
  const features: GeoJsonFeature[] = [];
  itemsOf(json).forEach((item, index) => {
    const before = reader.shapes.length;
    try {
      if (!isJsonObject(item)) throw invalid('it is not an object');
      const geometry = 'geometry' in item || typeOf(item) === 'feature' ? item.geometry : item;
      reader.add(geometry, features.length);
      if (reader.shapes.length === before) return;
      features.push({
        id: typeof item.id === 'string' || typeof item.id === 'number' ? item.id : undefined,
        properties: isJsonObject(item.properties) ? item.properties : {},
        geometry: { type: (geometry as { type: string }).type },
      });
    } catch (error) {
      if (!(error instanceof GlobeTilesError)) throw error;
      throw new GlobeTilesError(error.code, `GeoJSON feature ${index} cannot be drawn: ${error.message}`);
    }
  });
  if (features.length === 0 && reader.hasPoints) {
    const message =
      'This GeoJSON has only points, and only lines and polygons are draped. Place objects there instead.';
    throw new GlobeTilesError('unsupported', message);
  }
  return { shapes: packShapes(reader.shapes), features };
}

function itemsOf(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  const fields = isJsonObject(json) ? json : {};
  const isEsri = 'spatialReference' in fields || 'geometryType' in fields;
  if (typeOf(fields) === 'topology' || isEsri) {
    const cure = isEsri ? 'Esri JSON. Ask the server for f=geojson' : 'TopoJSON. Convert it, as with topo2geo';
    throw new GlobeTilesError('unsupported', `Expected GeoJSON, but this is ${cure}.`);
  }
  const crs = isJsonObject(fields.crs) && isJsonObject(fields.crs.properties) ? fields.crs.properties.name : undefined;
  // NAD83, ETRS89 and GDA are within two metres of WGS 84.
  if (typeof crs === 'string' && !/(CRS:*8[34]h?|\D(4326|4979|4269|4258|4283|7844))$/i.test(crs.trim())) {
    throw new GlobeTilesError('unsupported', `GeoJSON in ${crs.slice(0, 60)} is not supported. ${REPROJECT}`);
  }
  if (Array.isArray(fields.features)) return fields.features;
  if (typeOf(fields) && typeOf(fields) !== 'featurecollection') return [fields];
  throw new GlobeTilesError('invalid-data', 'Expected GeoJSON, but found no "features" or geometry. Check the URL.');
}

class GeometryReader {
  readonly shapes: Shape[] = [];
  hasPoints = false;

  constructor(private readonly shortestWay: boolean) {}

  add(geometry: unknown, feature: number): void {
    if (geometry === null || geometry === undefined) return;
    if (!isJsonObject(geometry)) throw invalid('its geometry is not an object');
    const type = typeOf(geometry);
    const parts = type.startsWith('multi') ? listOf(geometry.coordinates) : [geometry.coordinates];
    if (type === 'geometrycollection') for (const part of listOf(geometry.geometries)) this.add(part, feature);
    else if (/^(multi)?point$/.test(type)) this.hasPoints = true;
    else if (/^(multi)?linestring$/.test(type)) for (const line of parts) this.addLine(pathOf(line), feature);
    else if (/^(multi)?polygon$/.test(type)) this.addPolygons(parts.map(ringsOf), feature);
    else throw invalid(`"${type.slice(0, 40)}" is not a type of geometry`);
  }

  private addLine(line: Path, feature: number): void {
    if (line.length < 4) return;
    if (this.shortestWay) unwrap(line, false);
    this.shapes.push({ paths: [line], kind: STROKED, feature });
  }

  private addPolygons(polygons: Path[][], feature: number): void {
    const isCut = isCutAtAntimeridian(polygons.flat());
    for (const rings of polygons) {
      if (rings.length === 0) continue;
      if (this.shortestWay) for (const ring of rings) unwrap(ring, true);
      const isOutlineApart = isCut || rings.some(circlesPole);
      const paths = this.shortestWay ? flattened(rings) : rings;
      this.shapes.push({ paths, kind: isOutlineApart ? FILLED : FILLED | STROKED, feature });
      const outline = isOutlineApart ? rings.flatMap(outlineWithoutCuts) : [];
      if (outline.length > 0) this.shapes.push({ paths: outline, kind: STROKED, feature });
    }
  }
}

function ringsOf(polygon: unknown): Path[] {
  const rings = listOf(polygon).map(pathOf);
  for (const ring of rings) {
    if (ring[0] !== ring[ring.length - 2] || ring[1] !== ring[ring.length - 1]) ring.push(ring[0], ring[1]);
  }
  return rings[0]?.length >= 6 ? rings.filter((ring) => ring.length >= 6) : [];
}

function pathOf(positions: unknown): Path {
  const path: Path = [];
  for (const position of listOf(positions)) {
    const lon = Array.isArray(position) ? degreesOf(position[0]) : NaN;
    const lat = Array.isArray(position) ? degreesOf(position[1]) : NaN;
    if (!(Math.abs(lon) <= 720 && Math.abs(lat) <= 90.01)) throw badPosition(position, lon, lat);
    path.push(lon, lat);
  }
  return path;
}

function badPosition(position: unknown, lon: number, lat: number): GlobeTilesError {
  const found = String(JSON.stringify(position)).slice(0, 60);
  if (Number.isNaN(lon + lat)) return invalid(`expected [longitude, latitude], but got ${found}`);
  const cure = Math.abs(lon) <= 90 && Math.abs(lat) <= 180 ? 'Put longitude before latitude.' : REPROJECT;
  return new GlobeTilesError('unsupported', `${found} is not a place in degrees. ${cure}`);
}

/** Spreadsheet converters write numbers as strings. */
function degreesOf(value: unknown): number {
  return typeof value === 'number' ? value : typeof value === 'string' && value.trim() ? Number(value) : NaN;
}

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw invalid(`expected a list of coordinates or geometries, but got ${String(JSON.stringify(value)).slice(0, 40)}`);
}

function typeOf({ type }: Record<string, unknown>): string {
  return typeof type === 'string' ? type.trim().toLowerCase() : '';
}

function invalid(fault: string): GlobeTilesError {
  return new GlobeTilesError('invalid-data', `${fault}.`);
}
