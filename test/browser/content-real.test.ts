// Files from other producers, against counts and bounds that other readers worked out.
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Matrix4 } from 'three';
import { expect, test } from 'vitest';
import { isBackground, useBrowser } from '../support/browser';
import { describeWithRealData, readRealFile, readRealJson, realDataFolder } from '../support/real-data';

/** Every content of a tileset with its transform. Implicit tiles are found by listing the folder. */
function contentsOf(path, parent = new Matrix4(), inheritedAxis = 'Y') {
  const { root, asset } = readRealJson(path);
  const upAxis = asset.gltfUpAxis ?? inheritedAxis;
  const folder = posix.dirname(path);
  function visit(tile, above) {
    const matrix = above.clone().multiply(new Matrix4().fromArray(tile.transform ?? new Matrix4().elements));
    const found = (tile.contents ?? [tile.content ?? {}]).flatMap(({ url, uri = url }) => {
      if (!uri) return [];
      if (uri.includes('.json')) return contentsOf(posix.join(folder, uri.split('?')[0]), matrix, upAxis);
      const pattern = new RegExp(`^${uri.replace(/\{\w+\}/g, '\\d+')}$`);
      const uris = uri.includes('{')
        ? readdirSync(join(realDataFolder, folder), { recursive: true }).filter((name) => pattern.test(name))
        : [uri];
      const urlOf = (name) => (name.startsWith('data:') ? name : `/data/${posix.join(folder, name)}`);
      return uris.map((name) => ({ url: urlOf(name), upAxis, transform: matrix.elements }));
    });
    return [...found, ...(tile.children ?? []).flatMap((child) => visit(child, matrix))];
  }
  return visit(root, parent);
}

describeWithRealData('real content', () => {
  const lab = useBrowser(fileURLToPath(new URL('../page/content', import.meta.url)));
  const { tilesets, looseContent } = readRealJson('3d-tiles/expected.json');

  test('every tileset gives its triangles, points and bounds', async () => {
    const { page } = await lab.openStage({ renderer: 'webgl-classic', globe: null });
    for (const [name, expected] of Object.entries(tilesets)) {
      const files = contentsOf(`3d-tiles/${name}/${expected.entry}`);
      const got = await page.evaluate((list) => survey(list).catch((error) => ({ triangles: error.message })), files);
      const { triangles, points, geometryBounds } = expected;
      expect.soft(got, name).toMatchObject({ triangles, points, sharedBytes: 0 });
      for (const corner of geometryBounds && got.min ? ['min', 'max'] : []) {
        const misses = geometryBounds[corner].map((value, axis) => Math.abs(value - got[corner][axis]));
        expect.soft(Math.max(...misses), `${name} ${corner}`).toBeLessThan(0.002);
      }
    }
  });

  test('loose files: meshopt, Draco with a batch table, and splats refused by name', async () => {
    const { page } = await lab.openStage({ renderer: 'webgl-classic', globe: null });
    for (const name of ['BoxMeshopt.glb', 'batchedWithBatchTable-draco.b3dm']) {
      const got = await page.evaluate((url) => survey([{ url }]), `/data/3d-tiles/loose-content/${name}`);
      expect(got.triangles).toBe(looseContent[name].triangles);
    }
    const refusal = await page.evaluate(() =>
      load('/data/3d-tiles/loose-content/spz-splat.glb').catch(({ code, message }) => ({ code, message })),
    );
    expect(refusal).toEqual({
      code: 'unsupported',
      message: expect.stringMatching(/spz-splat.glb.*gaussian_splatting/),
    });
  });

  test('Draco keeps the ids of buildings, and the properties of points', async () => {
    const { page } = await lab.openStage({ renderer: 'webgl-classic', globe: null });
    const featuresOf = (path) =>
      page.evaluate(async (url) => {
        const features = [];
        (await load(url)).setStyle((feature) => void features.push(feature));
        return features.sort((a, b) => a.id - b.id);
      }, `/data/3d-tiles/${path}`);
    const buildings = await featuresOf('loose-content/batchedWithBatchTable-draco.b3dm');
    expect(buildings.map(({ properties }) => properties.info.name)).toEqual(
      [...Array(10).keys()].map((id) => `building${id}`),
    );

    // Each point was given its own index as `id`, and a temperature between 0 and 1.
    for (const path of ['draco/pointCloudDraco.pnts', 'draco-partial/pointCloudDracoPartial.pnts']) {
      const points = (await featuresOf(`cesiumjs-point-cloud-${path}`)).map(({ properties }) => properties);
      expect(points.map(({ id }) => id).sort((a, b) => a - b)).toEqual([...Array(1000).keys()]);
      expect(points.every(({ temperature }) => temperature >= 0 && temperature <= 1)).toBe(true);
      expect(new Set(points.map(({ temperature }) => temperature)).size).toBeGreaterThan(500);
      expect(points[0].secondaryColor).toHaveLength(3);
    }
  });

  test.each(['webgpu-reversed', 'webgl2-backend', 'webgl-classic'])(
    'KTX2 photogrammetry is drawn in colour on %s',
    async (renderer) => {
      const tab = await lab.openStage({ renderer, globe: null });
      const [{ url }] = contentsOf('3d-tiles/cesiumjs-agi-ktx2/tileset.json');
      const gpuBytes = await tab.page.evaluate(async (file) => {
        const { object, gpuBytes } = await load(file);
        const { center, radius } = new THREE.Box3().setFromObject(object).getBoundingSphere(new THREE.Sphere());
        stage.scene.add(object);
        stage.camera.position.copy(center).add({ x: 0, y: radius, z: radius / 2 });
        stage.camera.lookAt(center);
        return gpuBytes;
      }, url);
      const drawn = (await tab.picture(`ktx2-${renderer}`)).pixels.filter((pixel) => !isBackground(pixel));
      expect(drawn.length).toBeGreaterThan(3000);
      expect(new Set(drawn.map(String)).size).toBeGreaterThan(drawn.length / 10);
      expect(gpuBytes).toBeGreaterThan(500_000);
    },
  );

  test('corrupt Draco and KTX2 give an error that names the file, and the next file loads', async () => {
    const { page, problems } = await lab.openStage({ renderer: 'webgl-classic', globe: null });
    const [ktx2] = contentsOf('3d-tiles/cesiumjs-agi-ktx2/tileset.json');
    for (const [url, marker, offset, format] of [
      ['/data/3d-tiles/loose-content/batchedWithBatchTable-draco.b3dm', 'DRACO', 11, 'Draco'],
      [ktx2.url, 'KTX 20', 47, 'KTX2'],
    ]) {
      const bytes = readRealFile(url.slice('/data/'.length));
      bytes.fill(0xff, bytes.indexOf(marker) + offset, bytes.indexOf(marker) + offset + 40);
      lab.server.route(/^\/corrupt$/, () => bytes);
      const error = await page.evaluate(() => load('/corrupt').catch(({ code, message }) => ({ code, message })));
      expect(error).toEqual({
        code: 'invalid-data',
        message: `${lab.server.url}/corrupt: The ${format} data is corrupt.`,
      });
      expect(await page.evaluate(async (file) => (await load(file)).triangles, url)).toBeGreaterThan(0);
    }
    // The workers of three.js log what they reject.
    expect(problems.splice(0).filter((text) => !/DRACOLoader|KTX2Loader/.test(text))).toEqual([]);
  });

  test.each([
    ["worker-src blob:; script-src 'self' 'unsafe-eval'; connect-src 'self' data:", [12, 120, 18916]],
    ["worker-src blob:; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self' data:", [12, 120, 'unsupported']],
    ["worker-src 'none'", [12, 'unsupported', 'unsupported']],
  ])('under the policy %s, each decoder works or is refused', async (policy, expected) => {
    const body = await (await fetch(lab.server.url)).text();
    lab.server.route(/^\/$/, () => ({
      body,
      headers: { 'content-type': 'text/html', 'content-security-policy': policy },
    }));
    const { page, problems } = await lab.openPage('/');
    const urls = ['BoxMeshopt.glb', 'batchedWithBatchTable-draco.b3dm'].map(
      (name) => `/data/3d-tiles/loose-content/${name}`,
    );
    const outcomes = await page.evaluate(
      (list) =>
        Promise.all(
          list.map((url) =>
            load(url).then(
              ({ triangles }) => triangles,
              ({ code }) => code,
            ),
          ),
        ),
      [...urls, contentsOf('3d-tiles/cesiumjs-agi-ktx2/tileset.json')[0].url],
    );
    expect(outcomes).toEqual(expected);
    expect(problems.splice(0).filter((text) => !text.includes('Content Security Policy'))).toEqual([]);
  });
});
