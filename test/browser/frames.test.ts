import { describe, expect, test } from 'vitest';
import { isBackground, useBrowser } from '../support/browser';
import { trueHeight } from '../support/planet';
import { zoomOfRed } from '../support/tile-server';

const lab = useBrowser();
const at = (lon, lat, range) => ({ lon, lat, height: trueHeight(lon, lat), range });
const NEAR = at(8.77, 50.81, 1000);
const FAR_AWAY = at(-70, -33, 60_000);

test('a parked loop with no animation frames loads the view, fires its events in order, and then sleeps', async () => {
  const tab = await lab.openStage({ globe: null });
  const log = await tab.page.evaluate(async (view) => {
    stage.addGlobe({ imagery: [['/imagery/{z}/{x}/{y}.png', { attribution: '<b>Made</b> up' }]] });
    window.requestAnimationFrame = () => 0;
    const { globe } = stage;
    const seen = { renders: 0, progress: [], settled: 0, attributions: [] };
    stage.aim(view);
    globe.addEventListener('needs-render', () => setTimeout(() => stage.render(seen.renders++)));
    globe.addEventListener('progress', ({ progress }) => seen.progress.push(progress));
    globe.addEventListener('settled', () => seen.settled++);
    globe.addEventListener(
      'attribution',
      ({ attributions }) => (seen.attributions = attributions.map(({ text }) => text)),
    );
    await globe.whenSettled();
    const { renders } = seen;
    await pause(700);
    const idleRenders = seen.renders - renders;
    globe.debug.levels = true;
    globe.debug.levels = false;
    await pause(300);
    return { ...seen, idleRenders, rendersForAChange: seen.renders - renders };
  }, NEAR);
  expect(log).toMatchObject({ settled: 1, idleRenders: 0, rendersForAChange: 1, attributions: ['Made up'] });
  expect([log.progress[0], log.progress.at(-1)]).toEqual([0, 1]);
  expect(log.progress).toEqual(log.progress.toSorted((a, b) => a - b));
  const { bare, middle } = await tab.picture();
  expect([bare, zoomOfRed(middle[0])]).toEqual([0, 14]);
});

test('preload has a view ready with no frames, by place or by camera', async () => {
  const tab = await lab.openStage({ renderer: 'webgl-classic', globe: { fadeDuration: 0 } });
  await tab.call('settle', FAR_AWAY);
  const standingIn = await tab.page.evaluate(
    async ([byPlace, byCamera]) => {
      const arrive = (view) => {
        stage.aim(view);
        stage.render();
        return stage.globe.stats.standingIn;
      };
      await stage.globe.preload({ ...byPlace, height: undefined });
      const first = arrive(byPlace);
      stage.aim(byCamera);
      const loading = stage.globe.preload(stage.camera);
      stage.aim(byPlace);
      await loading;
      await stage.globe.preload({ lon: 0, lat: 0, range: 100 }, { signal: AbortSignal.abort() });
      return [first, arrive(byCamera), arrive({ ...byCamera, lon: 100 })];
    },
    [NEAR, at(140, 36, 3000)],
  );
  expect(standingIn.map((count) => count > 0)).toEqual([false, false, true]);
});

test('a flight loads its destination on the way', async () => {
  const tab = await lab.openStage({ renderer: 'webgl-classic' });
  await tab.page.evaluate(
    async ([from, to]) => {
      const controls = new api.GlobeControls(stage.globe, stage.camera, stage.renderer.domElement);
      controls.setView(from);
      await stage.settle();
      void controls.flyTo({ ...to, height: undefined }, { duration: 10 });
    },
    [FAR_AWAY, NEAR],
  );
  const x = Math.floor(((NEAR.lon + 180) / 360) * 2 ** 14);
  await expect
    .poll(() => lab.server.requests.some(({ path }) => path.startsWith(`/imagery/14/${x}/`)), { timeout: 30_000 })
    .toBe(true);
});

describe.each(['webgpu-reversed', 'webgl-classic'])('under %s', (renderer) => {
  test('imagery cross-fades between levels', async () => {
    const tab = await lab.openStage({ renderer, width: 64, height: 64, globe: { fadeDuration: 1, lookAhead: false } });
    const reds = await tab.page.evaluate(async (view) => {
      await stage.settle({ ...view, range: 4 * view.range });
      await stage.globe.preload(view);
      const copy = new OffscreenCanvas(64, 64).getContext('2d');
      const start = performance.now();
      stage.aim(view);
      return [0, 250, 500, 1001].map((milliseconds) => {
        performance.now = () => start + milliseconds;
        stage.render();
        copy.drawImage(stage.renderer.domElement, 0, 0);
        return copy.getImageData(32, 32, 1, 1).data[0];
      });
    }, NEAR);
    const rise = reds[3] - reds[0];
    expect(rise).toBeGreaterThanOrEqual(16);
    expect(Math.abs(reds[1] - reds[0] - rise / 4)).toBeLessThanOrEqual(1);
    expect(Math.abs(reds[2] - reds[0] - rise / 2)).toBeLessThanOrEqual(1);
  });

  test.each(['viewports', 'ArrayCamera'])('two views by %s share one globe, each at its own detail', async (method) => {
    const tab = await lab.openStage({ renderer, width: 320, height: 160 });
    await tab.page.evaluate(
      async ([views, isArray]) => {
        const { renderer, scene, globe } = stage;
        const cameras = views.map((view, index) => {
          stage.camera = Object.assign(new THREE.PerspectiveCamera(60, 1, 1, 1e8), {
            viewport: new THREE.Vector4(160 * index, 0, 160, 160),
          });
          stage.aim(view);
          return stage.camera;
        });
        const both = new THREE.ArrayCamera(cameras);
        stage.render = () => {
          if (isArray) return renderer.render(scene, both);
          renderer.setScissorTest(true);
          for (const camera of cameras) {
            renderer.setViewport(camera.viewport);
            renderer.setScissor(camera.viewport);
            renderer.render(scene, camera);
          }
        };
        await stage.settle(undefined, { draws: true });
        for (let frame = 0; frame < 10; frame++) stage.render();
        if (!globe.settled || globe.stats.cancelled > 0) throw new Error('The views fight over the tiles.');
      },
      [[NEAR, FAR_AWAY], method === 'ArrayCamera'],
    );
    const picture = await tab.picture(`split-${method}-${renderer}`);
    expect(picture.pixels.filter(isBackground)).toHaveLength(0);
    // At 160 px and 60°, a pixel is 7.2 m and 433 m. The nearest zooms have pixels of 6.0 m and 513 m.
    expect([80, 240].map((x) => zoomOfRed(picture.at(x, 80)[0]))).toEqual([14, 8]);
    const tiles = lab.server.requests.map(({ path }) => path).filter((path) => /\.(png|terrain)$/.test(path));
    expect(new Set(tiles).size).toBe(tiles.length);
  });
});
