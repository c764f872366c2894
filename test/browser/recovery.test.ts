import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { trueHeight } from '../support/planet';
import { paintTile, zoomOfRed } from '../support/tile-server';

const lab = useBrowser();
const VIEW = { lon: 8.77, lat: 50.81, height: trueHeight(8.77, 50.81), range: 4000, pitch: -60 };

async function settledPicture(tab, view) {
  await tab.call('settle', view, { draws: true });
  return tab.picture();
}

function expectSameDetail(picture, before) {
  expect(picture.bare).toBe(0);
  expect(zoomOfRed(before.middle[0])).toBeGreaterThan(10);
  const differing = picture.pixels.filter(([red], index) => Math.abs(red - before.pixels[index][0]) > 1);
  expect(differing.length).toBeLessThan(0.01 * picture.pixels.length);
}

test('a lost WebGL context is drawn again when it is restored', async () => {
  const tab = await lab.openStage({ renderer: 'webgl-classic' });
  const before = await settledPicture(tab, VIEW);
  const states = await tab.page.evaluate(async () => {
    const { renderer, globe } = stage;
    const next = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));
    renderer.forceContextLoss();
    await next(renderer.domElement, 'webglcontextlost');
    stage.render();
    await pause(10);
    const whileLost = { settled: globe.settled, gpuBytes: globe.stats.gpuBytes };
    renderer.forceContextRestore();
    await next(globe, 'needs-render');
    return whileLost;
  });
  expect(states).toEqual({ settled: false, gpuBytes: 0 });
  expectSameDetail(await settledPicture(tab), before);
});

test('after a lost GPU device, the globe moves to a new renderer without loading its terrain again', async () => {
  const tab = await lab.openStage();
  const before = await settledPicture(tab, VIEW);
  lab.server.requests = [];
  await tab.page.evaluate(async () => {
    const { device } = stage.renderer.backend;
    device.destroy();
    await device.lost;
    await stage.useRenderer('webgpu-reversed', 240, 160);
  });
  expectSameDetail(await settledPicture(tab), before);
  expect(lab.server.requests.filter(({ path }) => path.startsWith('/terrain'))).toEqual([]);
});

test('the globe moves between kinds of renderer', async () => {
  const tab = await lab.openStage({ renderer: 'webgpu-log' });
  const before = await settledPicture(tab, VIEW);
  for (const kind of ['webgl-classic', 'webgl2-backend']) {
    await tab.call('useRenderer', kind, 240, 160);
    await tab.page.evaluate(() => (stage.camera = new THREE.PerspectiveCamera(60, 1.5, 1, 1e8)).type);
    expectSameDetail(await settledPicture(tab, VIEW), before);
  }
});

test('a worker that crashes in mid-load is replaced', async () => {
  const tab = await lab.openStage();
  const before = await settledPicture(tab, VIEW);
  await tab.call('settle', { ...VIEW, lon: -60, range: 3e5 });
  lab.server.latency = 300;
  await tab.page.evaluate(
    (view) => {
      stage.aim(view);
      stage.render();
    },
    { ...VIEW, lon: -60, height: trueHeight(-60, 50.81) },
  );
  const crashed = tab.page.workers();
  await Promise.all(crashed.map((worker) => worker.evaluate(() => void setTimeout(() => Array(-1)))));
  await expect
    .poll(() => tab.page.evaluate('stage.errors[0]?.message'), { timeout: 20_000 })
    .toContain('A worker crashed');
  lab.server.latency = 0;

  const after = await settledPicture(tab);
  expect([after.bare, after.middle]).toEqual([0, before.middle]);
  expect(tab.page.workers().filter((worker) => !crashed.includes(worker))).toHaveLength(crashed.length);
  tab.problems = tab.problems.filter((problem) => !problem.includes('Invalid array length'));
});

test('loading resumes at once when the browser comes back online', async () => {
  const tab = await lab.openStage();
  await tab.call('settle', { ...VIEW, range: 3e5 });
  lab.server.route(/^\/(?:terrain|imagery)\/\d/, () => ({ status: 503, headers: { 'retry-after': '3000' } }));
  expect((await tab.call('settle', VIEW)).standingIn).toBeGreaterThan(0);
  expect((await tab.picture()).bare).toBe(0);

  await tab.page.context().setOffline(true);
  lab.server.reset();
  await tab.page.context().setOffline(false);
  await expect.poll(async () => (await tab.call('settle')).standingIn, { timeout: 60_000 }).toBe(0);
});

test.each(['frame', 'bitmap'])(
  "where the page's policy forbids workers, it decodes on the main thread, says so once, and closes every %s",
  async (kind) => {
    const html = await (await fetch(lab.server.url)).text();
    const headers = { 'content-type': 'text/html', 'content-security-policy': "worker-src 'none'" };
    lab.server.route(/^\/strict.html$/, () => ({ body: html, headers }));
    const tab = await lab.openStage({ path: '/strict.html', globe: null });
    const bitmaps = await tab.page.evaluate(
      async ([view, kind]) => {
        const made = [];
        const [owner, name] = kind === 'frame' ? [ImageDecoder.prototype, 'decode'] : [window, 'createImageBitmap'];
        if (kind === 'bitmap') delete window.ImageDecoder;
        const decode = owner[name];
        owner[name] = async function (...source) {
          const result = await decode.apply(kind === 'frame' ? this : window, source);
          made.push(result.image ?? result);
          first.dispose();
          return result;
        };
        // The first globe is disposed of while an image is being decoded.
        stage.addGlobe();
        stage.aim(view);
        const first = stage.globe;
        while (made.length === 0) {
          first.update(stage.camera, stage.renderer);
          await pause(5);
        }
        stage.addGlobe();
        await stage.settle(view);
        return { made: made.length, open: made.filter((image) => (image.width ?? image.codedWidth) > 0).length };
      },
      [VIEW, kind],
    );
    expect(bitmaps.made).toBeGreaterThan(5);
    expect(bitmaps.open).toBe(0);
    const { bare, middle } = await tab.picture();
    expect([bare, zoomOfRed(middle[0]) > 10]).toEqual([0, true]);
    expect(tab.warnings.filter((warning) => warning.includes('main thread'))).toHaveLength(1);
    tab.problems = tab.problems.filter((problem) => !problem.includes('Content Security Policy'));
  },
);

test('an image past maxInflatedBytes is refused before it is decoded', async () => {
  const huge = paintTile(0, 0, 0, () => [0, 0, 0]);
  huge.writeUInt32BE(30_000, 16);
  huge.writeUInt32BE(30_000, 20);
  lab.server.route(/^\/imagery\/0\//, () => huge);
  const tab = await lab.openStage({ renderer: 'webgl-classic' });
  await tab.call('settle', VIEW);
  const errors = await tab.page.evaluate('stage.errors');
  expect(errors).toMatchObject([{ code: 'too-large', url: `${lab.server.url}/imagery/0/0/0.png` }]);
  expect(errors[0].message).toContain('30000 x 30000');
});
