import { expect } from 'vitest';
import { useBrowser } from '../support/browser';
import { describeWithRealData } from '../support/real-data';
import { openLayer } from '../support/tileset-stage';

const lab = useBrowser();

describeWithRealData('real tilesets', (test) => {
  /** Looks at the middle of a set from `range`, or at a `place`. */
  async function lookAtSet(name, { range, pitch = -45, place, layer = {}, size = {} }) {
    const tab = await openLayer(lab, `/data/3d-tiles/${name}/tileset.json`, layer, size);
    const middle = await tab.page.evaluate(async () => {
      const sun = new THREE.DirectionalLight(0xffffff, 2);
      sun.position.set(1, 2, 3);
      stage.scene.add(sun, new THREE.AmbientLight(0xffffff, 0.8));
      return stage.globe.worldToGeodetic((await layer.getBoundingSphere()).center);
    });
    await tab.call('settle', { ...middle, ...place, range, pitch });
    const picture = await tab.picture(`tileset-${name}`);
    expect(await tab.page.evaluate(() => stage.errors)).toEqual([]);
    return {
      tab,
      middle,
      covered: picture.pixels.length - picture.bare,
      stats: await tab.page.evaluate(() => layer.stats),
    };
  }
  const LARGE = { width: 720, height: 480 };

  test('Dover shows its buildings from close by', async () => {
    const { covered } = await lookAtSet('pg2b3dm-delaware', {
      place: { lon: -75.5244, lat: 39.1582, height: 0 },
      range: 400,
      size: LARGE,
    });
    expect(covered).toBeGreaterThan(10_000);
  });

  test('tiles behind a viewer request volume come when the camera enters it', async () => {
    const name = 'cesiumjs-tileset-replacement-with-viewer-request-volume';
    const { tab, middle, stats } = await lookAtSet(name, { range: 300, pitch: -90 });
    expect(stats.tiles).toBe(1);
    await tab.call('settle', { ...middle, height: 0, range: 40 });
    expect(await tab.page.evaluate(() => layer.stats.tiles)).toBe(4);
  });

  test('street furniture loads only from close by', async () => {
    const tab = await openLayer(lab, '/data/3d-tiles/i3dm-export-street-furniture/tileset.json', {});
    const tileCounts = await tab.page.evaluate(async () => {
      const { camera, scene, globe } = stage;
      scene.add(new THREE.HemisphereLight(0xffffff, 0x404040, 3));
      const lookAt = async (target, range) => {
        camera.position.copy(target).add(new THREE.Vector3(0, range, range));
        camera.lookAt(target);
        return (await stage.settle()).drawn;
      };
      const { center } = await layer.getBoundingSphere();
      const counts = [await lookAt(center, 30_000), await lookAt(center, 100)];
      // Its instances have the tile's offset twice, so they lie far outside their bounds. Detail is frozen to see one.
      const mesh = layer.getObjectByProperty('isInstancedMesh', true);
      const matrix = new THREE.Matrix4();
      mesh.getMatrixAt(0, matrix);
      const target = new THREE.Vector3().setFromMatrixPosition(matrix.premultiply(mesh.matrixWorld));
      globe.autoUpdate = false;
      camera.position.copy(target).add(new THREE.Vector3(0, 6, 6));
      camera.lookAt(target);
      return counts;
    });
    const picture = await tab.picture('tileset-street-furniture');
    expect(tileCounts.map(Math.sign)).toEqual([0, 1]);
    expect(picture.pixels.length - picture.bare).toBeGreaterThan(20);
  });

  test('Sibbe shows its houses, each with its properties', async () => {
    const { tab, covered } = await lookAtSet('pg2b3dm-sibbe', {
      place: { lon: 5.8265, lat: 50.8445 },
      range: 250,
      size: LARGE,
    });
    expect(covered).toBeGreaterThan(3000);
    const picks = await tab.page.evaluate(() =>
      Array.from(
        { length: 400 },
        (_, index) => layer.pick(rayAt((index % 20) / 10 - 1, Math.floor(index / 20) / 10 - 1))?.feature.properties,
      ).filter(Boolean),
    );
    expect(new Set(picks.map((properties) => JSON.stringify(properties))).size).toBeGreaterThan(2);
  });

  test('points are as wide as the layer says', async () => {
    const { tab, covered } = await lookAtSet('cesiumjs-point-cloud-rgba', { range: 8, layer: { pointSize: 1 } });
    await tab.page.evaluate(() => void (layer.pointSize = 3));
    const { pixels, bare } = await tab.picture();
    expect(pixels.length - bare).toBeGreaterThan(4 * covered);
    expect(covered).toBeGreaterThan(300);
  });

  test('the Martian landform is drawn whole', async () => {
    const tab = await openLayer(
      lab,
      '/data/3d-tiles/nasa-landform-terrain/tileset.json',
      { maxScreenSpaceError: 6 },
      { ...LARGE, globe: null },
    );
    await tab.page.evaluate(async () => {
      // Its height is along Y.
      layer.rotation.x = Math.PI / 2;
      const { center } = await layer.getBoundingSphere();
      stage.camera.position.copy(center).add(new THREE.Vector3(0, 110, 120));
      stage.camera.lookAt(center);
      do stage.render();
      while (!(await pause(10), layer.settled));
    });
    const { bare, pixels } = await tab.picture('tileset-nasa-landform-terrain');
    expect(bare / pixels.length).toBeLessThan(0.6);
  });
});
