import { expect, test } from 'vitest';
import { isBackground, RENDERERS, useBrowser } from '../support/browser';
import { centroidOf, pixelsWhere } from '../support/picture-measures';
import { trueHeight } from '../support/planet';

const lab = useBrowser();
const SITE = { lon: 11.3, lat: 47.2 };
const ANTIPODE = { lon: SITE.lon - 180, lat: -SITE.lat };
/** The picture is of a few pixels of the view, this many times enlarged. */
const ZOOM = 32;

test.each(RENDERERS)(
  'under %s a line and instances hold to 0.1 px, on the far side from the origin',
  async (renderer) => {
    const tab = await lab.openStage({
      renderer,
      width: 64,
      height: 64,
      globe: { terrain: null, imagery: null, origin: ANTIPODE },
    });
    await tab.page.evaluate((site) => {
      const ends = new THREE.BufferGeometry().setFromPoints([new THREE.Vector3(-1, 0, 0), new THREE.Vector3()]);
      const balls = new THREE.InstancedMesh(
        new THREE.SphereGeometry(0.02),
        new THREE.MeshBasicMaterial({ color: 'lime' }),
        2,
      );
      balls.setMatrixAt(0, new THREE.Matrix4().makeTranslation(0, 0, 50));
      balls.setMatrixAt(1, new THREE.Matrix4().makeTranslation(0, 0.7, 0));
      const anchor = new api.GeoAnchor(site).add(
        new THREE.Line(ends, new THREE.LineBasicMaterial({ color: 'lime' })),
        balls,
      );
      stage.globe.add(anchor);
      stage.aim({ ...site, range: 3 });
      window.isReady = () => (stage.render(), stage.renderer.isWebGLRenderer || balls.material.contextNode);
    }, SITE);
    await tab.page.waitForFunction(() => Boolean(isReady()), null, { polling: 10 });

    async function closeUp(place, slide) {
      await tab.page.evaluate(
        ([site, place, slide, zoom]) => {
          stage.camera.clearViewOffset();
          stage.aim({ ...site, range: 3, pitch: -30, slide });
          const [x, y] = stage.project(place);
          stage.camera.setViewOffset(64 * zoom, 64 * zoom, x * zoom - 32, y * zoom - 32, 64, 64);
        },
        [SITE, place, slide, ZOOM],
      );
      return pixelsWhere(await tab.picture(), (pixel) => !isBackground(pixel));
    }
    const missOf = ([x, y]) => Math.hypot(x - 32, y - 32) / ZOOM;
    for (const slide of [0, 0.13, 0.37]) {
      const line = await closeUp(SITE, slide);
      expect(missOf(line.toSorted(([a], [b]) => b - a)[0])).toBeLessThan(0.1);
      expect(missOf(centroidOf(await closeUp({ ...SITE, height: 0.7 }, slide)))).toBeLessThan(0.1);
    }
    expect(await tab.page.evaluate(() => Boolean(stage.renderer.highPrecision))).toBe(false);
    const loadedNodes = lab.server.requests.some(({ path }) => path.includes('precise-nodes'));
    expect(loadedNodes).toBe(renderer !== 'webgl-classic');
  },
);

test('a clamped anchor follows the ground as detail arrives, on a loop that renders only when asked', async () => {
  const tab = await lab.openStage({ renderer: 'webgl-classic', width: 96, height: 64, globe: { imagery: null } });
  const result = await tab.page.evaluate(async (site) => {
    const { globe } = stage;
    const anchor = new api.GeoAnchor({ ...site, height: 5, clampToGround: true });
    const heightNow = () => globe.worldToGeodetic(new THREE.Vector3().setFromMatrixPosition(anchor.matrixWorld)).height;
    const gaps = [];
    anchor.addEventListener('clamp', ({ groundHeight }) => gaps.push(heightNow() - groundHeight));
    let [isDue, asked] = [false, 0];
    globe.addEventListener('needs-render', () => ((isDue = true), asked++));
    async function runUntilParked() {
      do {
        await pause(5);
        if (!isDue) continue;
        isDue = false;
        stage.render();
        await null;
      } while (isDue || !globe.settled);
    }
    globe.add(anchor);
    stage.aim({ ...site, height: 2000, range: 10 });
    stage.render();
    await runUntilParked();
    const clamped = heightNow();
    asked = 0;
    anchor.clampToGround = false;
    await runUntilParked();
    return { gaps, clamped, free: heightNow(), asked };
  }, SITE);
  expect(result.gaps.length).toBeGreaterThan(1);
  for (const gap of result.gaps) expect(gap).toBeCloseTo(5, 5);
  expect(Math.abs(result.clamped - 5 - trueHeight(SITE.lon, SITE.lat))).toBeLessThan(3);
  expect([result.free, result.asked]).toEqual([expect.closeTo(5, 5), 1]);
});
