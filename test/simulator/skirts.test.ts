import { heightInMesh } from '@globe-tiles/core/internal';
import { expect, test } from 'vitest';
import { layerJson } from '../support/planet';
import { Simulator } from './simulator';

/** The places along a tile's east and north sides, each with a point just across. */
function* borderOf({ west, south, east, north }) {
  for (const share of [0.1, 0.3, 0.5, 0.7, 0.9]) {
    const [lon, lat] = [west + share * (east - west), south + share * (north - south)];
    yield [
      { lon: east, lat },
      { lon: east === 180 ? -180 : east, lat },
    ];
    yield [
      { lon, lat: north },
      { lon, lat: north },
    ];
  }
}

/** Checks that the higher tile's skirt reaches the lower one, and gives the steps that took more than a plain skirt. */
function countHighSteps(drawn) {
  let count = 0;
  for (const each of drawn) {
    for (const [place, across] of borderOf(each.tile.rectangle)) {
      const other = drawn.find(({ tile: { rectangle: r } }) => {
        return across.lon >= r.west && across.lon < r.east && across.lat >= r.south && across.lat < r.north;
      });
      if (!other) continue;
      const step =
        heightInMesh(each.mesh, each.tile.rectangle, place) - heightInMesh(other.mesh, other.tile.rectangle, across);
      const higher = step > 0 ? each : other;
      if (!(higher.skirtDepth >= Math.abs(step)))
        expect.fail(`A step of ${step} m has ${higher.skirtDepth} m of skirt.`);
      if (Math.abs(step) > plainDepth(higher)) count++;
    }
  }
  return count;
}

const plainDepth = ({ tile }) => (5 * 77067.34) / 2 ** tile.level;

test.each([
  ['the prime meridian', -0.002],
  ['the antimeridian', -179.998],
])('where fine data ends at %s, skirts close every step and are deep only there', async (_, lon) => {
  const simulator = new Simulator({ imagery: null, screenHeight: 1080 });
  const { network } = simulator;
  const westOnlyPastLevel4 = (z) => [{ startX: 0, endX: 2 ** (z > 4 ? z : z + 1) - 1, startY: 0, endY: 2 ** z - 1 }];
  network.layer = layerJson({ available: Array.from({ length: 15 }, (_, z) => westOnlyPastLevel4(z)) });
  network.latency = ({ x }) => (x % 3 === 0 ? 0.5 : 0.04);
  simulator.onFrame = () => countHighSteps(simulator.drawn);
  await simulator.settle({ lon, lat: -28, range: 1200, heading: 0, pitch: -40 });

  expect(countHighSteps(simulator.drawn)).toBeGreaterThan(0);
  const inland = simulator.drawn.filter(({ tile: { rectangle } }) => rectangle.west > -180 && rectangle.east < 0);
  expect(inland.length).toBeGreaterThan(10);
  for (const each of inland) expect(each.skirtDepth).toBeCloseTo(plainDepth(each), 1);
});
