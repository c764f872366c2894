import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { Gltf, unlit } from '../support/content-files';
import { serveByName } from '../support/content-site';
import { box, jsonBytes, tilesetOf } from '../support/tileset-files';
import { openLayer } from '../support/tileset-stage';

const lab = useBrowser();
const SITE = { lon: 8, lat: 50 };
/** Four vertices with a position and a UV, and six indices. */
const SQUARE_BYTES = 4 * 20 + 12;

/** `count` meshes of 1,000 squares each. Their first squares lie side by side, and the rest are out of sight. */
function strips(count, color) {
  const gltf = new Gltf();
  for (let strip = 0; strip < count; strip++) {
    const xs = [strip - (count - 1) / 2, ...Array(999).fill(1e4)];
    gltf.squares(xs, { material: unlit({ baseColorFactor: color }) }, { scale: [600 / count, 600, 1] });
  }
  return gltf.glb();
}

test.each(['webgpu-reversed', 'webgl-classic'])(
  'under %s a large tile goes to the GPU over several frames, and only then replaces its parent',
  async (renderer) => {
    const boundingVolume = box(0, 0, 0, 300, 300, 1);
    const child = { boundingVolume, geometricError: 0, content: { uri: 'fine.glb' } };
    const root = {
      boundingVolume,
      geometricError: 32,
      refine: 'REPLACE',
      content: { uri: 'coarse.glb' },
      children: [child],
    };
    const files = {
      'tileset.json': jsonBytes({ ...tilesetOf(root), asset: { version: '1.1', gltfUpAxis: 'Z' } }),
      'coarse.glb': strips(1, [1, 0, 0, 1]),
      'fine.glb': strips(6, [0, 1, 0, 1]),
    };
    serveByName(lab, files);
    const globe = { uploadBudget: 2500 * SQUARE_BYTES, fadeDuration: 0, lookAhead: false };
    const tab = await openLayer(lab, '/site/tileset.json', { at: SITE, maxScreenSpaceError: 4 }, { renderer, globe });
    await tab.call('settle', { ...SITE, range: 1500 }, { draws: true });

    const frames = await tab.page.evaluate(
      async (view) => {
        const { renderer, globe } = stage;
        const canvas = new OffscreenCanvas(240, 160).getContext('2d', { willReadFrequently: true });
        const before = renderer.info.memory.geometries;
        const seen = new Set();
        stage.aim(view);
        do {
          await pause(5);
          stage.render();
          canvas.drawImage(renderer.domElement, 0, 0);
          const colors = new Set(
            [80, 95, 110, 130, 145, 160].map((x) => canvas.getImageData(x, 80, 1, 1).data.slice(0, 3).join()),
          );
          const hits = rayAt(0.05, 0.1).intersectObject(stage.scene).length;
          seen.add(`${renderer.info.memory.geometries - before} up, ${[...colors].join(' ')}, ${hits} hit`);
        } while (!globe.settled);
        return [...seen];
      },
      { ...SITE, range: 900 },
    );
    expect(frames).toEqual([...[0, 2, 4, 6].map((count) => `${count} up, 255,0,0, 1 hit`), '6 up, 0,255,0, 1 hit']);
    expect(tab.warnings).toEqual([]);
  },
);
