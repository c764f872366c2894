// From the bytes of a quantized-mesh tile to a mesh that can be drawn and culled, on one core.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  decodeQuantizedMesh,
  GEOGRAPHIC,
  gunzipIfNeeded,
  meshQuantizedTile,
  tileRectangle,
  WGS84,
} from '@globe-tiles/core/internal';
import { MathUtils } from 'three';
import { seededRandom } from '../simulator/fake-clock';
import { terrainTile } from '../support/planet';
import { readRealFile, realDataFolder } from '../support/real-data';
import { rounds, seed } from './support/options';
import { installPeer } from './support/peers';
import { cpuTimeOf, median, printTable, printVerdict, sum } from './support/report';

const TARGET = 2;
const MOST_TILES = 200;

// Its plugin's loader is not exported by name.
const inPeer = (path) => import(pathToFileURL(join(installPeer('3d-tiles-renderer'), path)).href);
const { QuantizedMeshLoader } = await inPeer('src/three/plugins/loaders/QuantizedMeshLoader.js');
const { WGS84_ELLIPSOID } = await inPeer('build/index.js');

// Each makes skirts, and normals where the file has none, and gives the triangles of the surface.
// Ours also finds bounds from the vertices and mends their winding. The peer is let off both.
function ours({ bytes, rectangle }) {
  return meshQuantizedTile(decodeQuantizedMesh(bytes), WGS84, rectangle).surfaceIndexCount / 3;
}

function theirs({ bytes, rectangle: { west, south, east, north } }) {
  const [minLon, minLat, maxLon, maxLat] = [west, south, east, north].map(MathUtils.degToRad);
  const loader = Object.assign(new QuantizedMeshLoader(), {
    ellipsoid: WGS84_ELLIPSOID,
    minLon,
    minLat,
    maxLon,
    maxLat,
  });
  return loader.parse(bytes.buffer).geometry.groups[0].count / 3;
}

const tileOf = (bytes, level, x, y) => ({
  bytes: new Uint8Array(bytes),
  rectangle: tileRectangle(GEOGRAPHIC, { level, x, y }),
});

function madeTiles(options) {
  const random = seededRandom(seed);
  return Array.from({ length: MOST_TILES / 2 }, () => {
    const address = [12, Math.floor(8192 * random()), Math.floor(4096 * random())];
    return tileOf(terrainTile(...address, options), ...address);
  });
}

/** An even sample of a pyramid, inflated as a browser would have it. */
function realTiles(name) {
  const folder = `terrain/pyramids/${name}`;
  if (!existsSync(join(realDataFolder, folder))) return [];
  const paths = readdirSync(join(realDataFolder, folder), { recursive: true }).filter((path) =>
    /\.terrain$/.test(path),
  );
  return paths
    .sort()
    .filter((_, index) => index % Math.ceil(paths.length / MOST_TILES) === 0)
    .map((path) =>
      tileOf(gunzipIfNeeded(readRealFile(join(folder, path)), Infinity), ...path.match(/\d+/g).map(Number)),
    );
}

const SETS = {
  'Made, 33 × 33, with normals': madeTiles({ cells: 32 }),
  'Made, 65 × 65, no normals': madeTiles({ cells: 64, normals: false }),
  Marburg: realTiles('marburg'),
  'Crater Lake': realTiles('crater-lake'),
};

/** The peer decodes in place. */
const copyOf = (tiles) => tiles.map((tile) => ({ ...tile, bytes: tile.bytes.slice() }));
const timeOf = (decode, tiles) => cpuTimeOf(() => tiles.forEach(decode));

const rows = [];
for (const [name, tiles] of Object.entries(SETS)) {
  if (tiles.length === 0) {
    console.log(`Skipping ${name}: DATA does not have it.`);
    continue;
  }
  // This also warms both up.
  const [triangles, theirTriangles] = [ours, theirs].map((decode) => sum(copyOf(tiles).map(decode)));
  if (triangles !== theirTriangles) throw new Error(`${name}: ${triangles} triangles against ${theirTriangles}.`);
  const times = Array.from({ length: rounds }, () => [ours, theirs].map((decode) => timeOf(decode, copyOf(tiles))));
  const [ourTime, theirTime] = [0, 1].map((side) => median(times.map((pair) => pair[side])) / tiles.length);
  rows.push({
    Tiles: name,
    'Triangles a tile': triangles / tiles.length,
    'Ours, ms': ourTime,
    '3d-tiles-renderer, ms': theirTime,
    'Times as fast': theirTime / ourTime,
    Target: TARGET,
  });
}
printTable(`CPU time for each tile, medians of ${rounds}.`, rows);
printVerdict(rows.filter((row) => row['Times as fast'] < TARGET).map((row) => row.Tiles));
