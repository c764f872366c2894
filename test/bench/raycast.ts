// What `Raycaster` costs against a full view. Tiles are streamed but not drawn.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { viewOf } from '@globe-tiles/core/internal';
import { GlobeTiles, quantizedMesh } from '@globe-tiles/three';
import { Matrix4, PerspectiveCamera, Raycaster, Vector2 } from 'three';
import { createPose } from '../../packages/three/src/controls/pose';
import { applyView } from '../../packages/three/src/controls/view';
import { streamerOf } from '../../packages/three/src/globe/globe-parts';
import { seededRandom } from '../simulator/fake-clock';
import { meshesOf } from '../support/drawn-triangles';
import { serveTerrain } from '../support/scenery';
import { startTileServer } from '../support/tile-server';
import { cpuTimeOf, printTable } from './support/report';

const RAYS = 2000;
/** Three.js is slow enough that it gets only the first of them. */
const COMPARED_RAYS = 200;
const BLANCA = { lon: -105.486, lat: 37.585, height: 3500, heading: 350 };
const HILLS = { lon: 8, lat: 50, height: 1500, heading: 30 };
const VIEWS = [
  ['Rockies, oblique', '/rockies/terrain/', { ...BLANCA, range: 11_000, pitch: -14 }],
  ['Grids, straight down', '/grids/', { ...HILLS, range: 6000, pitch: -90 }],
  ['Grids, oblique', '/grids/', { ...HILLS, range: 3000, pitch: -20 }],
  ['Grids, grazing', '/grids/', { ...HILLS, range: 2000, pitch: -2 }],
  ['Grids, from orbit', '/grids/', { ...HILLS, range: 5e6, pitch: -90 }],
];

/** Its world space is ECEF. */
async function globeShowing(url, view) {
  const globe = new GlobeTiles({ terrain: quantizedMesh(url), imagery: null, maxScreenSpaceError: 1 });
  globe.applyMatrix4(globe.getEcefToWorldMatrix(new Matrix4()).invert());
  const pose = createPose();
  applyView(globe.ellipsoid, view, pose);
  const camera = new PerspectiveCamera(60, 16 / 9, 1, 1e8);
  camera.position.copy(pose.position);
  camera.quaternion.copy(pose.orientation);
  camera.updateMatrixWorld();
  const views = [
    viewOf({
      projection: camera.projectionMatrix.elements,
      lowestDepth: -1,
      viewFromBody: camera.matrixWorldInverse.elements,
      bodyFromView: camera.matrixWorld.elements,
      viewportHeight: 1080,
    }),
  ];
  const streamer = streamerOf(globe);
  for (; !streamer.isSettled; await sleep(5)) streamer.update(views);
  return { globe, camera, drawn: streamer.surface.drawn.tiles };
}

/** Rays through random pixels. Those that point above the horizontal by over 2° are left out, as they cost nothing. */
function raysThrough(camera, seed) {
  const random = seededRandom(seed);
  const up = camera.position.clone().normalize();
  const rays = [];
  while (rays.length < RAYS) {
    const raycaster = new Raycaster();
    raycaster.setFromCamera(new Vector2(2 * random() - 1, 2 * random() - 1), camera);
    if (raycaster.ray.direction.dot(up) < Math.sin(Math.PI / 90)) rays.push(raycaster);
  }
  return rays;
}

function time(rays, objects) {
  const distances = [];
  const cast = (raycaster) => distances.push(raycaster.intersectObjects(objects).at(0)?.distance ?? -1);
  return { distances, mean: cpuTimeOf(() => rays.forEach(cast)) / rays.length };
}

const rockies = fileURLToPath(new URL('../../examples/explorer/public/rockies', import.meta.url));
const server = await startTileServer({ '/rockies/': rockies });
serveTerrain(server, 'grids', {}, { cells: 64, normals: false });
const rows = [];
for (const [name, path, view] of VIEWS) {
  const { globe, camera, drawn } = await globeShowing(server.url + path, view);
  const first = time(raysThrough(camera, 1), [globe]);
  const rays = raysThrough(camera, 2);
  const later = time(rays, [globe]);
  const three = time(rays.slice(0, COMPARED_RAYS), meshesOf(drawn));
  if (three.distances.some((distance, index) => Math.abs(distance - later.distances[index]) > 1e-3)) {
    throw new Error(`${name}: three.js hits something else.`);
  }
  rows.push({
    View: name,
    Tiles: drawn.length,
    Triangles: drawn.reduce((sum, { mesh }) => sum + mesh.surfaceIndexCount / 3, 0),
    'Hits, %': Math.round((100 * later.distances.filter((distance) => distance >= 0).length) / RAYS),
    'First pass': first.mean,
    'Second pass': later.mean,
    '`Mesh.raycast`': three.mean,
    'Ratio to the second pass': Math.round(three.mean / later.mean),
  });
  globe.dispose();
}
printTable('Mean milliseconds of CPU time for each ray.', rows);
await server.close();
