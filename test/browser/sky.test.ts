import { describe, expect, test } from 'vitest';
import {
  CLAY,
  colorAt,
  METRES_PER_DEGREE,
  nextPicture,
  openClay,
  ORIGIN,
  ridge,
  useLightBrowser,
} from '../support/light-stage';
import { colorDistance, countDifferences, worstDistance } from '../support/scenery';

const lab = useLightBrowser();
const FLAT = { heightAt: () => 0, normals: false };
const SEA = { ...FLAT, waterMask: Uint8Array.of(255) };
const sum = ([red, green, blue]) => red + green + blue;

/** Puts the sun over the equator at a longitude. From `ORIGIN` it then stands 90° − `lon` up, in the east. */
function putSunOver(tab, lon) {
  return tab.page.evaluate(
    (angle) => {
      window.sky ??= new effects.Sky(stage.scene, stage.globe, { nightLight: 0 });
      sky.sunDirection.set(Math.cos(angle), Math.sin(angle), 0);
    },
    (lon * Math.PI) / 180,
  );
}

async function look(tab, view, name = undefined) {
  await tab.call('settle', view);
  return nextPicture(tab, name);
}

describe('the sky', () => {
  test.each(['webgpu-reversed', 'webgl2-backend'])('is right from the ground to orbit under %s', async (renderer) => {
    const tab = await openClay(lab, renderer, FLAT);
    await putSunOver(tab, 30);
    const level = { ...ORIGIN, height: 500, range: 1, pitch: 0, heading: 0, near: 10 };
    const day = await look(tab, level, `sky-day-${renderer}`);
    const blueness = ([red, , blue]) => blue / red;
    expect(blueness(day.at(60, 0)), 'blue above').toBeGreaterThan(1.6);
    expect(sum(day.at(60, 37)), 'pale at the horizon').toBeGreaterThan(sum(day.at(60, 0)) + 100);
    expect(blueness(day.at(60, 41)), 'haze on far ground').toBeGreaterThan(blueness(day.at(60, 79)) + 0.15);

    await putSunOver(tab, 89);
    const dusk = await look(tab, { ...level, heading: 90 }, `sky-dusk-${renderer}`);
    expect(blueness(dusk.at(40, 38)), 'red beside a low sun').toBeLessThan(0.6);
    await putSunOver(tab, 180);
    expect(worstDistance(await nextPicture(tab), [0, 0, 0]), 'midnight').toBeLessThanOrEqual(1);

    await putSunOver(tab, 90);
    const orbit = await look(tab, { ...ORIGIN, range: 8e6 }, `sky-orbit-${renderer}`);
    expect(orbit.at(2, 2), 'space').toEqual([0, 0, 0]);
    expect(sum(await colorAt(tab, orbit, { lon: 15, lat: 0 })), 'day').toBeGreaterThan(200);
    expect(sum(await colorAt(tab, orbit, { lon: -15, lat: 0 })), 'night').toBeLessThan(10);

    // From 400 km, the horizon dips by 19.8°, and air 20 km above it by 19.3°.
    await tab.page.evaluate(() => void (stage.camera.fov = 4));
    await putSunOver(tab, 0);
    const limb = await look(tab, { ...level, height: 4e5, pitch: -19.3 }, `sky-limb-${renderer}`);
    expect(limb.middle[2]).toBeGreaterThan(Math.max(150, limb.middle[0] + 30));
    expect(sum(limb.at(60, 0))).toBeLessThan(6);
  });

  test('looks the same under any transform and origin, and leaves the scene as it found it', async () => {
    const view = { lon: 40, lat: 55, height: 3000, range: 1, pitch: -5, heading: 120 };
    const tab = await openClay(lab, 'webgpu-reversed', FLAT, { origin: view });
    await putSunOver(tab, 100);
    const plain = await look(tab, view, 'sky-plain');
    expect(sum(plain.at(60, 10))).toBeGreaterThan(200);
    await tab.page.evaluate(() => {
      stage.globe.reanchor({ lon: -120, lat: -30 }, { reorient: true });
      stage.globe.position.set(300, -200, 50);
      stage.globe.rotation.set(1, 2, 3);
      stage.globe.scale.setScalar(0.001);
    });
    expect(countDifferences(await look(tab, view, 'sky-moved'), plain)).toBe(0);

    await tab.page.evaluate(() => (sky.dispose(), sky.dispose()));
    const bare = await nextPicture(tab);
    expect([bare.at(60, 0), bare.at(60, 79)]).toEqual([[255, 0, 255], CLAY]);
  });

  test('has parallel rays for an orthographic camera', async () => {
    const tab = await openClay(lab, 'webgpu-reversed', FLAT);
    await putSunOver(tab, 0);
    const perspective = await look(tab, { ...ORIGIN, range: 2e7 });
    await tab.page.evaluate(() => void (stage.camera = new THREE.OrthographicCamera(-12e6, 12e6, 8e6, -8e6, 1, 1e8)));
    const picture = await look(tab, { ...ORIGIN, range: 2e7 }, 'sky-orthographic');
    expect(colorDistance(picture.middle, perspective.middle)).toBeLessThanOrEqual(2);
    // The Earth's radius is 32 pixels.
    expect([picture.at(95, 40), sum(picture.at(89, 40)) > 200]).toEqual([[0, 0, 0], true]);
  });
});

describe('water', () => {
  test.each(['webgpu-reversed', 'webgl2-backend'])(
    'masks lie the right way up, and are counted, under %s',
    async (renderer) => {
      // The north-west quarter of every tile is water. The data ends at level 2, whose tiles are 45° wide.
      const waterMask = Uint8Array.from({ length: 65536 }, (_, at) => (at < 32768 && at % 256 < 128 ? 255 : 0));
      const tab = await openClay(lab, renderer, { ...FLAT, waterMask }, { maxScreenSpaceError: 0.5 }, { maxzoom: 2 });
      const bytesWith = async (color) => {
        await tab.page.evaluate(
          `void (stage.globe.terrainMaterial = (ground) => new GPU.MeshBasicNodeMaterial({ colorNode: ${color} }))`,
        );
        return (await tab.call('settle')).gpuBytes;
      };
      const { gpuBytes } = await tab.call('settle', { lon: 22.5, lat: 22.5, range: 2e6 });
      expect((await bytesWith('ground.color')) - gpuBytes).toBeLessThan(65536);
      expect((await bytesWith('TSL.vec3(ground.water)')) - gpuBytes).toBeGreaterThan(65536);
      for (const range of [2e6, 2e5]) {
        const picture = await look(tab, { lon: 22.5, lat: 22.5, range }, `mask-${renderer}`);
        const corners = [picture.at(30, 20), picture.at(90, 20), picture.at(30, 60), picture.at(90, 60)];
        expect(corners.map(([red]) => red)).toEqual([255, 0, 0, 0]);
      }
      const withMasks = (await tab.call('settle')).gpuBytes;
      await tab.page.evaluate(() => void (stage.globe.terrainMaterial = null));
      expect(withMasks - (await tab.call('settle')).gpuBytes).toBeGreaterThan(65536);
    },
  );

  test('glints and ripples, and keeps the loop awake only while it is near', async () => {
    // The western hemisphere is sea.
    const tab = await openClay(lab, 'webgpu-reversed', (z, x) => (x < 2 ** z ? SEA : FLAT));
    await putSunOver(tab, 0);
    await tab.page.evaluate(() => {
      stage.globe.terrainMaterial = (ground) => effects.waterMaterial(ground, { sky, color: 0x001020 });
      const now = performance.now.bind(performance);
      window.skipped = 0;
      performance.now = () => now() + skipped;
    });
    const asksAgain = async (view) => {
      await tab.call('settle', view);
      return tab.page.evaluate(async () => {
        let asks = 0;
        await pause(0);
        stage.globe.addEventListener('needs-render', () => asks++);
        stage.render();
        await pause(0);
        return { asks, settled: stage.globe.settled };
      });
    };
    await tab.page.evaluate(() => void (stage.globe.maxScreenSpaceError = 8));
    expect(await asksAgain({ lon: -1, lat: 0, range: 1e6 }), 'from orbit').toEqual({ asks: 0, settled: true });
    const orbit = await nextPicture(tab, 'water-glint');
    expect(sum(await colorAt(tab, orbit, { lon: -0.5, lat: 0 }))).toBeGreaterThan(sum(orbit.at(2, 2)) + 200);
    expect(await asksAgain({ lon: 30, lat: 20, range: 100 }), 'over land').toEqual({ asks: 0, settled: true });
    expect(await asksAgain({ lon: -20, lat: 5, range: 100 }), 'over sea').toEqual({ asks: 1, settled: true });

    const before = await nextPicture(tab, 'water-ripples');
    await tab.page.evaluate(() => void (skipped += 1000));
    expect(countDifferences(await nextPicture(tab), before, 10)).toBeGreaterThan(1000);
    await tab.page.evaluate(() => {
      stage.globe.terrainMaterial = (ground) => effects.waterMaterial(ground, { animated: false });
    });
    expect(await asksAgain(), 'held still').toEqual({ asks: 0, settled: true });
  });

  test('ripples stay on the ground far from the origin, and across the wrap of position', async () => {
    const tab = await openClay(lab, 'webgpu-reversed', SEA, { origin: undefined });
    await tab.page.evaluate(() => {
      const sun = new THREE.DirectionalLight(0xffffff, 1);
      sun.position.set(0.15, 0.1, 1);
      stage.scene.add(sun);
      stage.camera = new THREE.OrthographicCamera(-6, 6, 4, -4, 1, 1e4);
      stage.globe.terrainMaterial = (ground) => effects.waterMaterial(ground, { animated: false, color: 0 });
    });
    // A pixel is 0.1 m, and f32 at this radius has steps of 0.5 m. ECEF y passes 4,096 m between the two views.
    const view = { lon: 4095.85 / METRES_PER_DEGREE, lat: 0, range: 50 };
    const first = await look(tab, view, 'water-steady');
    const second = await look(tab, { ...view, slide: 0.3 });
    const shifted = (by) => ({
      pixels: first.pixels.map((pixel, at) => (at % 120 < 110 ? first.pixels[at + by] : second.pixels[at])),
    });
    expect(countDifferences(second, shifted(0))).toBeGreaterThan(2000);
    expect(countDifferences(second, shifted(3))).toBeLessThan(50);
  });
});

test("a sky's SunLight casts cascaded shadows on land of the application's own", async () => {
  const tab = await openClay(lab, 'webgpu-reversed', { heightAt: ridge }, { maxScreenSpaceError: 0.25 });
  await tab.page.evaluate(() => {
    const { globe, scene, renderer } = stage;
    const sun = new addons.SunLight(0xffffff, 6);
    sun.shadow.camera.far = 12_000;
    sun.shadow.mapSize.setScalar(512);
    sun.castShadow = renderer.shadowMap.enabled = globe.castShadow = globe.receiveShadow = true;
    window.sky = new effects.Sky(scene, globe, { sun });
    // It falls by 1 in 4 from the east, so the shadow ends 4,000 m west of the crest.
    sky.sunDirection.set(1, 4, 0);
    globe.terrainMaterial = (ground) =>
      effects.waterMaterial(ground, {
        sky,
        land: new GPU.MeshStandardNodeMaterial({ colorNode: TSL.vec3(0.5, 0, 0) }),
      });
  });
  const west = (metres) => ({ lon: -metres / METRES_PER_DEGREE, lat: 0 });
  const picture = await look(tab, { ...west(2500), range: 4000, near: 500 }, 'sky-shadow');
  const [shaded, lit] = [await colorAt(tab, picture, west(3500)), await colorAt(tab, picture, west(4500))];
  expect(lit[0]).toBeGreaterThan(2 * lit[1]);
  expect(lit[0]).toBeGreaterThan(1.5 * shaded[0]);
  expect(shaded[0], 'skylight').toBeGreaterThan(20);
});
