import { encodeQuantizedMesh, MARS, MOON, quantizedMeshFromGrid } from '@globe-tiles/core/internal';
import { expect, test } from 'vitest';
import { isBackground, useBrowser } from '../support/browser';
import { centroidOf, isGreen, pixelsWhere } from '../support/picture-measures';
import { layerJson } from '../support/planet';
import { jsonBytes, squaresGlb, tilesetOf } from '../support/tileset-files';

const lab = useBrowser();
const RADIANS = Math.PI / 180;

// The radii are the IAU's. At the pole, ECEF has a tile's own axes, so the tileset needs no maths of the library's.
test.each([
  ['MOON', MOON, 1_737_400],
  ['MARS', MARS, 3_376_200],
])('terrain, and a tileset with a region, lie on %s', async (name, ellipsoid, polarRadius) => {
  lab.server.route(/^\/body\/layer.json$/, () => JSON.stringify(layerJson({ maxzoom: 6 })));
  lab.server.route(/^\/body\/(\d+)\/(\d+)\/(\d+)\.terrain$/, (level, x, y) => {
    const side = 180 / 2 ** level;
    const rectangle = {
      west: x * side - 180,
      east: (x + 1) * side - 180,
      south: y * side - 90,
      north: (y + 1) * side - 90,
    };
    return encodeQuantizedMesh(quantizedMeshFromGrid({ ellipsoid, rectangle, cells: 8, heightAt: () => -3000 }));
  });
  const root = {
    boundingVolume: { region: [-Math.PI, 89.9 * RADIANS, Math.PI, Math.PI / 2, -2600, -2400] },
    transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, polarRadius - 2500, 1],
    geometricError: 0,
    refine: 'REPLACE',
    content: { uri: 'base.glb' },
  };
  lab.server.route(/^\/base\/tileset.json$/, () => jsonBytes(tilesetOf(root)));
  lab.server.route(/^\/base\/base.glb$/, () => squaresGlb([{ side: 1000 }]));

  const tab = await lab.openStage({ renderer: 'webgl-classic', globe: null });
  await tab.page.evaluate((name) => {
    stage.addGlobe({ ellipsoid: api[name], terrain: '/body/', imagery: null });
    stage.globe.add(new api.TilesetLayer('/base/tileset.json'));
  }, name);
  await tab.call('settle', { lon: 13, lat: 89.9995, height: -2500, range: 4000 });
  const picture = await tab.picture(`body-${name}`);
  expect(picture.bare).toBe(0);
  // 1,000 m from 4,000 m away, through a lens of 60° on 160 px.
  expect(Math.sqrt(pixelsWhere(picture, isGreen).length)).toBeCloseTo(20 / Math.tan(30 * RADIANS), -0.3);
  const hits = await tab.page.evaluate(() => {
    const raycaster = new THREE.Raycaster();
    raycaster.setFromCamera({ x: 0.001, y: 0.002 }, stage.camera);
    return raycaster.intersectObject(stage.globe).map(({ point }) => point.y);
  });
  expect(hits.map((y) => Math.round(y - polarRadius))).toEqual([-2500, -3000]);
  expect(await tab.page.evaluate(() => stage.errors)).toEqual([]);
});

test('several globes share one pool of workers, which outlives any one of them', async () => {
  const tab = await lab.openStage({ renderer: 'webgl-classic', globe: null });
  const counts = await tab.page.evaluate(async () => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
    const counts = { started: 0, ended: 0 };
    window.Worker = class extends Worker {
      constructor(...settings) {
        super(...settings);
        counts.started++;
      }
      terminate() {
        counts.ended++;
        super.terminate();
      }
    };
    const globes = [api.WGS84, api.MOON, api.MARS].map(
      (ellipsoid) => new api.GlobeTiles({ ellipsoid, terrain: api.quantizedMesh('/terrain/'), imagery: null }),
    );
    const work = (lon) => Promise.all(globes.map((globe) => globe.sampleHeights([{ lon, lat: 5 }])));
    await work(10);
    globes.shift().dispose();
    await work(20);
    const whileInUse = { ...counts };
    for (const globe of globes) globe.dispose();
    return [whileInUse, counts];
  });
  expect(counts).toEqual([
    { started: 2, ended: 0 },
    { started: 2, ended: 2 },
  ]);
});

test.each(['webgpu-reversed', 'webgl-classic'])(
  'under %s the Earth, seen from the Moon, is whole, steady, its true size, and hidden by what is nearer',
  async (renderer) => {
    const tab = await lab.openStage({ renderer, width: 160, height: 160, globe: null });
    await tab.page.evaluate(async () => {
      const { camera, scene } = stage;
      // From here the Earth is 1.76° above the horizon, due west.
      stage.addGlobe({ ellipsoid: api.MOON, terrain: 'default', imagery: null, origin: { lon: 88, lat: 0 } });
      window.moon = stage.globe;
      stage.addGlobe({ imagery: [['/imagery/{z}/{x}/{y}.png', { maxZoom: 0 }]] });
      window.earth = stage.globe;
      moon.ecefToWorld({ x: 384_400_000, y: 0, z: 0 }, earth.position);
      Object.assign(camera, { fov: 5, near: 0.1, far: 1e9 }).updateProjectionMatrix();
      camera.position.y = 2;
      camera.lookAt(earth.position);
      new api.FloatingOrigin(moon, camera, { carry: [earth], distance: 50 });
      scene.updateMatrixWorld();
      while (!moon.settled || !earth.settled) {
        for (const globe of [moon, earth]) globe.update(camera, stage.renderer);
        await pause(5);
      }
    });
    const isEarth = ([red, green]) => green > red + 50;
    const radius = (80 * Math.tan(Math.asin(6_371_000 / 384_340_000))) / Math.tan(2.5 * RADIANS);
    for (let step = 0; step < 3; step++) {
      const picture = await tab.picture();
      const disc = pixelsWhere(picture, isEarth);
      expect(Math.abs(Math.sqrt(disc.length / Math.PI) - radius)).toBeLessThan(0.3);
      for (const middle of centroidOf(disc)) expect(Math.abs(middle - 80)).toBeLessThan(0.1);
      expect([isBackground(picture.at(80, 5)), isBackground(picture.at(80, 155))]).toEqual([true, false]);
      await tab.page.evaluate(() => (stage.camera.position.z += 60.3));
    }

    // With its middle on the horizon, which dips by √(2h / R), half of it is behind the Moon.
    await tab.page.evaluate(() => {
      earth.position.y = -earth.position.length() * Math.sqrt((2 * 2) / 1_737_400);
      stage.camera.lookAt(earth.position);
    });
    const half = pixelsWhere(await tab.picture(), isEarth).length / (Math.PI * radius ** 2);
    expect(half).toBeCloseTo(0.5, 1);
  },
);
