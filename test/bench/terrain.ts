// The race over terrain and imagery.
import { seededRandom } from '../simulator/fake-clock';
import { trueHeight } from '../support/planet';
import { serveTerrain } from '../support/scenery';
import { paintTile, zoomOfRed } from '../support/tile-server';
import { race } from './race/race';
import { routeFrom } from './race/route';
import { seed } from './support/options';
import { sum } from './support/report';

const random = seededRandom(seed);
const place = { lon: 340 * random() - 170, lat: 120 * random() - 60 };
const imagery = { imagery: '/speckled/{z}/{x}/{y}.png', maxZoom: 18 };

/** Red tells the zoom. Speckles of green give a file the bulk of a real one. */
function serveImagery(server) {
  const tiles = [];
  const paint = (z) => paintTile(0, 0, 0, () => [20 + 8 * z, 120 + 16 * Math.floor(3 * random()), 60]);
  server.route(/^\/speckled\/(\d+)\//, (z) => (tiles[z] ??= paint(z)));
}

function detailOf({ reds, paths }) {
  return {
    imageryZoom: zoomOfRed(sum(reds) / reds.length),
    terrainLevel: Math.max(...paths.map((path) => Number(/(\d+)\/\d+\/\d+\.terrain$/.exec(path)?.[1] ?? 0))),
  };
}

const planet = {
  title: `A made-up planet, seed ${seed}`,
  sources: { terrain: '/planet/', ...imagery },
  route: routeFrom(
    { ...place, height: trueHeight(place.lon, place.lat), range: 5000, heading: 80, pitch: -20 },
    { east: 12_000, turn: 50 },
  ),
  serve(server) {
    serveImagery(server);
    serveTerrain(server, 'planet', {}, { cells: 32, heightAt: trueHeight });
  },
  detailOf,
};

const marburg = {
  title: 'Marburg',
  realData: 'terrain/pyramids/marburg',
  sources: { terrain: '/data/terrain/pyramids/marburg/', ...imagery },
  route: routeFrom(
    { lon: 8.68, lat: 50.8, height: 300, range: 2500, heading: 80, pitch: -25 },
    { east: 7000, turn: 50 },
  ),
  serve: serveImagery,
  detailOf,
};

await race(
  { planet, marburg },
  {
    targets: {
      coldTime: 0.5,
      requests: 0.75,
      coldCpu: 0.5,
      stillCpu: 0.5,
      flyingCpu: 0.5,
      flyingGap: 1,
      heap: 0.75,
      shaders: 0,
      triangles: 1,
      gpuMegabytes: 1,
      drawnFrame: 1,
    },
    floors: { cover: (percent) => percent - 0.5, imageryZoom: (zoom) => zoom - 0.25, terrainLevel: (level) => level },
  },
);
