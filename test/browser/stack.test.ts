import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { terrainTile, layerJson } from '../support/planet';
import { paintTile } from '../support/tile-server';

const lab = useBrowser();
const VIEW = { lon: 8.77, lat: 50.81, range: 30_000 };

/** Eight layers, each half clear. */
const COLORS = Array.from({ length: 8 }, (_, layer) => [32 * layer, 250 - 25 * layer, layer % 2 ? 200 : 0, 128]);
const IMAGES = COLORS.map((color) => paintTile(0, 0, 0, () => color));

function composite(layers) {
  return layers.reduce(
    (under, [layer, opacity = 1]) =>
      under.map((value, channel) => value + ((COLORS[layer][channel] - value) * opacity * 128) / 255),
    [127.5, 127.5, 127.5],
  );
}

test.each(['webgpu-reversed', 'webgl-classic'])(
  'the stack and the terrain change at run time, under %s',
  async (renderer) => {
    lab.server.route(/^\/layers\/(\d)\//, (layer) => IMAGES[layer]);
    lab.server.route(/^\/plain\/layer.json/, () => JSON.stringify(layerJson({ maxzoom: 0 })));
    lab.server.route(/^\/plain\/0\/(\d)/, (x) => terrainTile(0, x, 0, { heightAt: () => 77 }));
    const imagery = COLORS.map((_, layer) => [`/layers/${layer}/{z}/{x}/{y}.png`]);
    const tab = await lab.openStage({ renderer, width: 96, height: 64, globe: { imagery, fadeDuration: 0 } });
    await tab.call('settle', VIEW);
    await tab.page.evaluate(() => (window.sources = stage.globe.imagery.map(({ source }) => source)).length);
    async function expectStack(layers) {
      const { middle, bare } = await tab.picture();
      expect(bare).toBe(0);
      composite(layers).forEach((value, channel) => expect(Math.abs(middle[channel] - value)).toBeLessThan(2));
    }
    await expectStack(COLORS.map((_, layer) => [layer]));

    lab.server.requests = [];
    await tab.page.evaluate(() => {
      stage.globe.imagery = [sources[7], { source: sources[2], opacity: 0.4 }, { source: sources[1], visible: false }];
    });
    await expectStack([[7], [2, 0.4]]);
    await tab.page.evaluate(() => void (stage.globe.imagery = [sources[1], sources[7]]));
    await tab.call('settle');
    await expectStack([[1], [7]]);
    expect(lab.server.requests).toEqual([]);

    await tab.page.evaluate(() => void (stage.globe.terrain = api.quantizedMesh('/plain/')));
    await expectStack([[1], [7]]);
    await tab.call('settle');
    await expectStack([[1], [7]]);
    expect(await tab.page.evaluate(() => stage.globe.heightAt(8.77, 50.81))).toBeCloseTo(77);

    await tab.page.evaluate(() => void (stage.globe.terrain = null));
    expect((await tab.picture()).bare).toBe(96 * 64);
    await tab.page.evaluate(() => void (stage.globe.terrain = api.quantizedMesh('/terrain/')));
    await tab.call('settle', undefined, { draws: true });
    await expectStack([[1], [7]]);
  },
);
