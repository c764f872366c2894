import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { differenceOf, pixelsWhere } from '../support/picture-measures';
import { trueHeight } from '../support/planet';
import { paintTile } from '../support/tile-server';
import { jsonBytes, quadtree, squaresGlb, tilesetOf } from '../support/tileset-files';

const lab = useBrowser(undefined, ['orbit/index.html']);
const [WIDTH, HEIGHT] = [240, 160];
const SITE = { lon: 11, lat: 47, height: trueHeight(11, 47) };
/** 15 km east of the site. */
const ASIDE = { lon: 11.2, lat: 47 };

const open = (globe, renderer = 'webgl-classic') =>
  lab.openStage({ renderer, path: '/orbit/', globe: { imagery: null, maxScreenSpaceError: 8, ...globe } });
const distance = ([x, y], [otherX, otherY]) => Math.hypot(x - otherX, y - otherY);

test.each(['webgpu-reversed', 'webgl-classic'])(
  'under %s the origin moves between renders, the picture holds to 0.1 px, and nothing loads again',
  async (renderer) => {
    let row = 0;
    const stripes = paintTile(0, 0, 0, ({ lon }) =>
      (Math.floor(lon / 20) + (row++ >> 12)) & 1 ? [230, 90, 0] : [0, 0, 90],
    );
    lab.server.route(/^\/imagery\//, () => stripes);
    lab.server.route(/^\/roof\/tileset.json$/, () => jsonBytes(tilesetOf(quadtree({ depth: 0 }))));
    lab.server.route(/^\/roof\/.*glb$/, () => squaresGlb([{ side: 300 }]));
    const imagery = [['/imagery/{z}/{x}/{y}.png', { maxZoom: 13 }]];
    const tab = await open({ origin: ASIDE, imagery, fadeDuration: 0, lookAhead: false }, renderer);
    await tab.page.evaluate((site) => {
      const { globe, scene } = stage;
      const cube = (color) =>
        new THREE.Mesh(new THREE.BoxGeometry(150, 150, 150), new THREE.MeshBasicMaterial({ color }));
      const layer = new api.TilesetLayer('/roof/tileset.json', { at: { ...site, height: site.height + 200 } });
      layer.position.x = -300;
      globe.add(
        layer,
        new api.GeoAnchor({ ...site, lon: site.lon + 0.004, clampToGround: true, height: 99 }).add(cube('white')),
      );
      scene.add((window.crate = cube('cyan')));
      globe.geodeticToWorld({ ...site, lat: site.lat + 0.004, height: site.height + 200 }, crate.position);
      window.log = [];
      globe.addEventListener('reanchor', () => log.push('reanchor'));
      layer.addEventListener('tile-load', () => log.push('tile-load'));
    }, SITE);
    await tab.call('settle', { ...SITE, range: 1500, heading: 20, pitch: -50 });
    const before = await tab.picture(`origin-${renderer}`);
    for (const color of ['0,255,0', '255,255,255', '0,255,255']) {
      expect(pixelsWhere(before, (pixel) => pixel.join() === color).length).toBeGreaterThan(50);
    }
    const requests = lab.server.requests.length;
    const bytes = await tab.page.evaluate(() => stage.globe.stats.bytes);

    const log = await tab.page.evaluate(async () => {
      log.length = 0;
      new api.FloatingOrigin(stage.globe, stage.camera, { carry: [crate] });
      stage.render();
      stage.render();
      log.push('rendered');
      await null;
      return log;
    });
    expect(log).toEqual(['rendered', 'reanchor']);
    const floated = await tab.picture();
    expect(await tab.page.evaluate(() => stage.camera.position.length())).toBeLessThan(1e-6);
    await tab.page.evaluate(() => stage.globe.reanchor({ lon: 11.05, lat: 47.03 }));
    const shifted = await tab.picture();
    expect(await tab.page.evaluate(() => [stage.globe.settled, stage.globe.stats.bytes, log.length])).toEqual([
      true,
      bytes,
      3,
    ]);
    expect(lab.server.requests).toHaveLength(requests);

    // The yardstick is a real move of a tenth of a pixel.
    await tab.page.evaluate(
      ([width, height]) => stage.camera.setViewOffset(width, height, 0.1, 0, width, height),
      [WIDTH, HEIGHT],
    );
    const tenth = differenceOf(before, await tab.picture());
    expect(differenceOf(before, floated)).toBeLessThan(tenth / 4);
    expect(differenceOf(before, shifted)).toBeLessThan(tenth / 4);
  },
);

describe('with GlobeControls', () => {
  async function openControls() {
    const tab = await open({ origin: SITE });
    await tab.page.evaluate((site) => {
      window.controls = new api.GlobeControls(stage.globe, stage.camera, stage.renderer.domElement);
      window.floating = new api.FloatingOrigin(stage.globe, stage.camera);
      window.moves = 0;
      stage.globe.addEventListener('reanchor', () => moves++);
      controls.setView({ ...site, range: 8000, pitch: -60 });
    }, SITE);
    return tab;
  }

  test('a drag keeps the ground under the pointer while the origin moves', async () => {
    const tab = await openControls();
    const { page } = tab;
    await tab.call('settle');
    const held = await page.evaluate(() => {
      const raycaster = new THREE.Raycaster();
      raycaster.setFromCamera({ x: -0.75, y: 0 }, stage.camera);
      return stage.globe.worldToGeodetic(raycaster.intersectObject(stage.globe)[0].point);
    });
    await page.mouse.move(30, 80);
    await page.mouse.down();
    for (const x of [70, 120, 170, 200, 230]) {
      await page.mouse.move(x, 80);
      await page.evaluate(() => (controls.update(0.02), stage.globe.update(stage.camera, stage.renderer)));
      expect(distance(await tab.call('project', held), [x, 80])).toBeLessThan(0.1);
      if (x === 200) expect(await page.evaluate(() => moves)).toBe(1);
    }
  });

  test('a flight round the world is not broken off, and ends near the origin with +Y up', async () => {
    const tab = await openControls();
    const flight = await tab.page.evaluate(async (site) => {
      const { globe, camera, renderer } = stage;
      const legs = [];
      let furthest = 0;
      for (const place of [{ lon: 130, lat: -30 }, { lon: -110, lat: -60 }, site]) {
        let arrived;
        controls
          .flyTo({ ...place, height: 2000, range: 3000, pitch: -30 }, { duration: 1 })
          .then((it) => (arrived = it));
        while (arrived === undefined) {
          controls.update(0.02);
          globe.update(camera, renderer);
          await null;
          furthest = Math.max(furthest, camera.position.length());
        }
        const eye = globe.worldToGeodetic(camera.position);
        const up = globe.geodeticToWorld({ ...eye, height: eye.height + 1 }).sub(camera.position);
        legs.push({ arrived, tilt: up.angleTo(new THREE.Vector3(0, 1, 0)) });
      }
      return { legs, furthest, moves, middle: stage.project({ ...site, height: 2000 }) };
    }, SITE);
    expect(flight.legs.map(({ arrived }) => arrived)).toEqual([true, true, true]);
    // 10 km of the Earth is this many radians.
    for (const { tilt } of flight.legs) expect(tilt).toBeLessThan(0.0016);
    expect(flight.furthest).toBeLessThanOrEqual(10_000);
    expect(flight.moves).toBeGreaterThan(50);
    expect(distance(flight.middle, [WIDTH / 2, HEIGHT / 2])).toBeLessThan(0.1);
  });
});

test.each([
  ['OrbitControls', 'left', 'right'],
  ['MapControls', 'right', 'left'],
])('three-stdlib’s %s orbit and pan over a local origin, and are carried', async (name, orbits, pans) => {
  const tab = await open({ origin: SITE });
  const { page } = tab;
  await page.evaluate((name) => {
    stage.camera.position.set(0, 6000, 6000);
    window.controls = new stdlib[name](stage.camera, stage.renderer.domElement);
    window.floating = new api.FloatingOrigin(stage.globe, stage.camera, { carry: [controls] });
  }, name);
  async function drag(button, fromX, toX) {
    await page.mouse.move(fromX, 80);
    await page.mouse.down({ button });
    await page.mouse.move(toX, 80, { steps: 2 });
    await page.mouse.up({ button });
  }
  const placeOf = (point) => page.evaluate(`stage.globe.worldToGeodetic(${point})`);

  // A quarter of the canvas's height is a quarter turn: from south of the site to west of it.
  await drag(orbits, 100, 140);
  const eye = await placeOf('stage.camera.position');
  expect([eye.lon, eye.lat]).toEqual([expect.closeTo(11 - 6 / 76, 3), expect.closeTo(47, 3)]);
  await tab.call('settle');
  expect((await tab.picture()).bare).toBe(0);

  await drag(pans, 220, 20);
  const target = await placeOf('controls.target');
  expect(target.lat).toBeLessThan(46.9);
  const probes = [target, { ...target, lon: target.lon + 0.05, lat: target.lat + 0.05 }];
  const project = async () => {
    await page.evaluate(() => (controls.update(), stage.camera.updateMatrixWorld()));
    return Promise.all(probes.map((probe) => tab.call('project', probe)));
  };
  const before = await project();
  expect(await page.evaluate(() => floating.update())).toBe(true);
  (await project()).forEach((after, index) => expect(distance(after, before[index])).toBeLessThan(0.01));

  await page.evaluate(() => controls.reset());
  expect(await placeOf('controls.target')).toMatchObject({ lon: expect.closeTo(11, 8), lat: expect.closeTo(47, 8) });
});
