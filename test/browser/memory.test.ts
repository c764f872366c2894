import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { terrainTile } from '../support/planet';
import { paintTile } from '../support/tile-server';

const lab = useBrowser();
const MIB = 2 ** 20;
const stop = (index) => ({
  lon: ((index * 37) % 360) - 180,
  lat: ((index * 23) % 120) - 60,
  height: 2000,
  range: 9000,
  pitch: -35,
});

/** Counts what the page really holds on the GPU, below three.js. */
function trackGpu() {
  const live = new Map();
  function track(create, Class, bytesOf) {
    const [make, destroy] = [GPUDevice.prototype[create], Class.prototype.destroy];
    GPUDevice.prototype[create] = function (descriptor) {
      const resource = make.call(this, descriptor);
      live.set(resource, bytesOf(resource));
      return resource;
    };
    Class.prototype.destroy = function () {
      live.delete(this);
      destroy.call(this);
    };
  }
  track('createBuffer', GPUBuffer, ({ size }) => size);
  track('createTexture', GPUTexture, ({ width, height, depthOrArrayLayers, mipLevelCount, format }) => {
    const texelBytes = { rgba32float: 16, rgba16float: 8 }[format] ?? 4;
    return (texelBytes * width * height * depthOrArrayLayers * (1 - 4 ** -mipLevelCount)) / (1 - 1 / 4);
  });
  window.gpuUse = () => ({ resources: live.size, gpu: [...live.values()].reduce((sum, bytes) => sum + bytes, 0) });
}

async function openTracked() {
  const tab = await lab.openStage({ globe: null, width: 480, height: 270 });
  await tab.page.evaluate(trackGpu);
  const devtools = await tab.page.context().newCDPSession(tab.page);
  async function measure() {
    await tab.call('snapshot');
    // The buffers that carry images to the GPU go half a second after the last one.
    await tab.page.evaluate(() => pause(600));
    for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    return {
      heap: usedSize + backingStorageSize,
      ...(await tab.page.evaluate(() => ({ ...gpuUse(), ...stage.globe.stats }))),
    };
  }
  // A first globe compiles the code and the shaders, which stay when it goes.
  await tab.call('addGlobe');
  await tab.call('settle', stop(0));
  await tab.call('snapshot');
  await tab.page.evaluate(() => stage.globe.dispose());
  return { tab, measure, empty: await measure() };
}

test('stats.bytes is what is really allocated on the GPU and the heap', async ({ annotate }) => {
  const heavy = terrainTile(10, 0, 512, { cells: 96, normals: false, heightAt: () => 0 });
  lab.server.route(/^\/terrain\/\d+\/\d+\/\d+\.terrain$/, () => heavy);
  const { tab, measure, empty } = await openTracked();
  await tab.call('addGlobe');
  for (let index = 1; index < 5; index++) await tab.call('settle', stop(index));
  const full = await measure();
  const gpuRatio = (full.gpu - empty.gpu) / full.gpuBytes;
  const heapRatio = (full.heap - empty.heap) / (full.bytes - full.gpuBytes);
  await annotate(
    `Real over reported: GPU ${gpuRatio.toFixed(3)}, heap ${heapRatio.toFixed(3)}, of ${Math.round(full.bytes / MIB)} MiB`,
  );
  expect(full.bytes - full.gpuBytes).toBeGreaterThan(20 * MIB);
  expect(gpuRatio).toBeCloseTo(1, 2);
  expect(heapRatio).toBeGreaterThan(0.95);
  expect(heapRatio).toBeLessThan(1.1);

  await tab.page.evaluate(() => stage.globe.dispose());
  const disposed = await measure();
  expect(disposed).toMatchObject({ bytes: 0, gpu: empty.gpu, resources: empty.resources });
  expect(disposed.heap - empty.heap).toBeLessThan(0.05 * (full.heap - empty.heap));
});

test('adding and evicting 1,000 tiles leaves GPU resources and the heap where they were', async () => {
  const { tab, measure, empty } = await openTracked();
  await tab.call('addGlobe', { memoryBudget: 16 * MIB, fadeDuration: 0 });
  let index = 1;
  async function tourUntil(evictions) {
    while ((await tab.call('settle', stop(index++))).evicted < evictions)
      if (index % 4 === 0) await tab.call('snapshot');
    return measure();
  }
  const early = await tourUntil(300);
  const late = await tourUntil(early.evicted + 1000);
  expect(late.resources).toBe(early.resources);
  expect(late.gpu - empty.gpu).toBeLessThanOrEqual(16 * MIB);
  const unaccounted = ({ heap, bytes, gpuBytes }) => heap - (bytes - gpuBytes);
  expect(unaccounted(late) - unaccounted(early)).toBeLessThan(3 * MIB);
});

test.each(['webgpu-reversed', 'webgl-classic'])(
  'images keep their pixels and mips when the atlas shrinks, under %s',
  async (renderer) => {
    lab.server.route(/^\/imagery\/(\d+)\/(\d+)\/(\d+)/, (z, x, y) =>
      paintTile(z, x, y, ({ lon, lat }) => [(lon * 3e3) & 255, (lat * 3e3) & 255, 20 * z]),
    );
    const tab = await lab.openStage({ renderer, width: 120, height: 80 });
    await tab.call('settle', { lon: 30, lat: 10, height: 1000, range: 9000, pitch: -25 });
    const before = await tab.picture();
    const withAtlas = (step) =>
      tab.page.evaluate(`(${step})(stage.globe.getObjectByName('GlobeTiles surface').batch.atlas)`);

    // Every image is parked in the upper half of a larger atlas and blanked where it was, and then moved back.
    await withAtlas((atlas) => {
      const slots = 4 * atlas.texture.image.depth;
      window.moves = Array.from({ length: slots }, (_, slot) => ({ from: slot, to: 2 * slots - 1 - slot }));
      atlas.resize(2 * slots, 4, moves);
      for (const { from } of moves) atlas.write(from, new Uint8Array(atlas.bytes / (2 * slots)));
      atlas.flush();
    });
    expect((await tab.picture()).pixels).not.toEqual(before.pixels);
    await withAtlas((atlas) =>
      atlas.resize(
        moves.length,
        4,
        moves.map(({ from, to }) => ({ from: to, to: from })),
      ),
    );
    expect((await tab.picture()).pixels).toEqual(before.pixels);
  },
);
