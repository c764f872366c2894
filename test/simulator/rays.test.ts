import { WGS84 } from '@globe-tiles/core';
import { Matrix4, Raycaster, Vector2 } from 'three';
import { expect, test } from 'vitest';
import { SurfaceRaycaster } from '../../packages/three/src/surface/surface-raycaster';
import { meshesOf } from '../support/drawn-triangles';
import { seededRandom } from './fake-clock';
import { Simulator } from './simulator';

test.each([
  { range: 3000, pitch: -8 },
  { range: 3000, pitch: -90 },
  { range: 9e6, pitch: -90 },
])('rays at %o hit what three.js does, and their index keeps to its cap', async (pose) => {
  const simulator = new Simulator({ imagery: null });
  simulator.network.cells = ({ x, y }) => 5 + ((7 * x + 3 * y) % 20);
  await simulator.settle({ lon: 8, lat: 50, ...pose });
  const meshes = meshesOf(simulator.drawn);
  const indexCap = 8192;
  const [roomy, tight] = [2 ** 29, 16 * indexCap].map((budget) => new SurfaceRaycaster(WGS84, { bytes: budget }));
  const random = seededRandom(1);
  const raycaster = new Raycaster();
  let hits = 0;
  for (let ray = 0; ray < 300; ray++) {
    raycaster.setFromCamera(new Vector2(2 * random() - 1, 2 * random() - 1), simulator.cameras[0]);
    const expected = raycaster.intersectObjects(meshes).at(0)?.distance ?? Infinity;
    for (const caster of [roomy, tight]) {
      expect(caster.firstHit(simulator.drawn, raycaster, new Matrix4())?.distance ?? Infinity).toBeCloseTo(expected, 4);
    }
    expect(tight.indexBytes).toBeLessThanOrEqual(indexCap);
    if (expected < Infinity) hits++;
  }
  expect(hits).toBeGreaterThan(50);
  expect(roomy.indexBytes).toBeGreaterThan(indexCap);
});
