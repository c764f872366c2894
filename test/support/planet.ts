// A made-up planet whose true height and colour are known everywhere.
import { encodeQuantizedMesh, quantizedMeshFromGrid, WGS84 } from '@globe-tiles/core/internal';

const RADIANS = Math.PI / 180;

/** Hills of three sizes, from 200 to 1,800 m. */
export function trueHeight(lon, lat) {
  const x = Math.cos(lat * RADIANS) * Math.cos(lon * RADIANS);
  const y = Math.cos(lat * RADIANS) * Math.sin(lon * RADIANS);
  const z = Math.sin(lat * RADIANS);
  return (
    1000 +
    500 * Math.sin(9 * x + 7 * z) +
    250 * Math.sin(310 * y - 270 * z) +
    50 * Math.sin(4100 * x + 3300 * y + 2900 * z)
  );
}

export const mercatorLatitude = (northing) => Math.atan(Math.sinh((2 * northing - 1) * Math.PI)) / RADIANS;

/** `y` counts from the south. */
export function terrainTile(
  level,
  x,
  y,
  { projection = 'EPSG:4326', heightAt = trueHeight, cells = 16, normals = true, ...extras } = {},
) {
  const isMercator = projection === 'EPSG:3857';
  const width = (isMercator ? 360 : 180) / 2 ** level;
  const latitude = (row) => (isMercator ? mercatorLatitude(row / 2 ** level) : row * width - 90);
  const rectangle = { west: x * width - 180, east: (x + 1) * width - 180, south: latitude(y), north: latitude(y + 1) };
  return encodeQuantizedMesh({
    ...quantizedMeshFromGrid({ ellipsoid: WGS84, rectangle, cells, heightAt, normals }),
    ...extras,
  });
}

/** A layer.json that lists the whole planet down to `maxzoom`. */
export function layerJson(fields = {}) {
  const { maxzoom = 14, projection } = fields;
  const roots = projection === 'EPSG:3857' ? 1 : 2;
  return {
    format: 'quantized-mesh-1.0',
    tiles: ['{z}/{x}/{y}.terrain'],
    extensions: ['octvertexnormals'],
    maxzoom,
    available: Array.from({ length: maxzoom + 1 }, (_, z) => [
      { startX: 0, startY: 0, endX: roots * 2 ** z - 1, endY: 2 ** z - 1 },
    ]),
    ...fields,
  };
}
