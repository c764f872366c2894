import { describe, expect, test } from 'vitest';
import { isBackground, readPicture } from '../support/browser';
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
import { worstDistance } from '../support/scenery';
import { box, jsonBytes, squaresGlb, tilesetOf } from '../support/tileset-files';

const lab = useLightBrowser();
const FLAT = { heightAt: () => 0, normals: false };
const east = (metres, height = 0) => ({ lon: metres / METRES_PER_DEGREE, lat: 0, height });

/** A lit white roof 40 m wide at 30 m, over a floor 100 m wide at 1 m. */
async function addRoofs(tab) {
  const material = { doubleSided: true, pbrMetallicRoughness: { metallicFactor: 0 } };
  const root = { boundingVolume: box(0, 0, 15, 60), geometricError: 0, refine: 'ADD', content: { uri: 'roofs.glb' } };
  lab.server.route(/^\/roofs\/tileset.json$/, () => jsonBytes(tilesetOf(root)));
  lab.server.route(/^\/roofs\/roofs.glb$/, () =>
    squaresGlb(
      [
        { z: 30, side: 40 },
        { z: 1, side: 100 },
      ],
      { material },
    ),
  );
  await tab.page.evaluate(
    (at) => void stage.globe.add((window.layer = new api.TilesetLayer('/roofs/tileset.json', { at }))),
    ORIGIN,
  );
}

describe.each(['webgpu-reversed', 'webgl-classic'])('under %s', (renderer) => {
  const isClassic = renderer === 'webgl-classic';

  test('a ridge casts its shadow from a directional light, a point light and cascades', async () => {
    const tab = await openClay(lab, renderer, { heightAt: ridge }, { maxScreenSpaceError: 0.25 });
    await tab.call('settle', { ...east(-2500), range: 4000, near: 500 });
    const lights = {
      directional: () => {
        window.light = new THREE.DirectionalLight(0xffffff, 6);
        Object.assign(light.shadow.camera, { left: -5000, right: 5000, top: 2000, bottom: -2000 });
      },
      point: () => void (window.light = new THREE.PointLight(0xffffff, 6, 0, 0)),
      cascaded: () => void (window.light = new addons.SunLight(0xffffff, 6)),
    };
    for (const [name, create] of Object.entries(lights)) {
      await tab.page.evaluate(() => void window.light?.removeFromParent());
      await tab.page.evaluate(create);
      await tab.page.evaluate(() => {
        // Light that falls by 1 in 4 over the crest meets the ground 4,000 m to the west.
        light.position.set(4000, light.isPointLight ? 2000 : 1000, 0);
        Object.assign(light.shadow.camera, { near: 100, far: 12_000 }).updateProjectionMatrix();
        light.shadow.mapSize.setScalar(light.isSunLight ? 512 : 256);
        light.castShadow = stage.renderer.shadowMap.enabled = stage.globe.receiveShadow = stage.globe.castShadow = true;
        stage.scene.add(light);
      });
      const picture = await nextPicture(tab, `ridge-shadow-${name}-${renderer}`);
      expect.soft(await colorAt(tab, picture, east(-3500)), name).toEqual([0, 0, 0]);
      expect.soft((await colorAt(tab, picture, east(-4500)))[0], name).toBeGreaterThan(100);
    }
    await tab.page.evaluate(() => void (stage.globe.castShadow = false));
    expect((await colorAt(tab, await nextPicture(tab), east(-3500)))[0]).toBeGreaterThan(100);
  });

  test('skirts cast nothing', async () => {
    const tab = await openClay(lab, renderer, FLAT);
    await tab.call('settle', { ...east(-5), range: 4000 });
    await tab.page.evaluate(() => {
      // Level light passes under the ground, through the skirts on the meridian, to a ball that shows through.
      const sun = new THREE.DirectionalLight(0xffffff, Math.PI);
      sun.position.set(100, -2, 3);
      const ball = new THREE.Mesh(new THREE.SphereGeometry(1), new THREE.MeshLambertMaterial({ depthTest: false }));
      sun.target = ball;
      ball.position.set(-5, -2, 3);
      ball.renderOrder = 1;
      sun.castShadow = ball.receiveShadow = stage.globe.castShadow = stage.renderer.shadowMap.enabled = true;
      stage.scene.add(sun, ball);
      stage.globe.autoUpdate = false;
      stage.camera.position.set(5, 1, 3);
      stage.camera.lookAt(ball.position);
    });
    expect((await nextPicture(tab)).middle[0]).toBeGreaterThan(220);
  });

  test('a layer casts on itself and on the ground, and takes fog, clipping and environment light', async () => {
    const tab = await openClay(lab, renderer, FLAT);
    await addRoofs(tab);
    await tab.page.evaluate(() => {
      window.sun = new addons.SunLight(0xffffff, 4);
      // The roof's shadow moves 2 m west for each metre down.
      sun.position.set(2, 1, 0);
      Object.assign(sun.shadow, { normalBias: 1.5 }).camera.far = 300;
      sun.shadow.mapSize.set(256, 256);
      sun.castShadow = stage.renderer.shadowMap.enabled = stage.globe.receiveShadow = true;
      layer.castShadow = layer.receiveShadow = true;
      stage.scene.add(sun);
    });
    await tab.call('settle', { ...east(-20), range: 130, near: 20 });
    const [floor, ground] = [east(-45, 1), east(-70)];
    const reds = async (places, name = undefined) => {
      const picture = await nextPicture(tab, name);
      return Promise.all(places.map(async (place) => (await colorAt(tab, picture, place))[0]));
    };
    const shadowed = await reds([floor, ground, east(40, 1), east(-95)], `layer-shadow-${renderer}`);
    expect(shadowed.map((red) => (red === 0 ? 'dark' : red > 100 ? 'lit' : red))).toEqual([
      'dark',
      'dark',
      'lit',
      'lit',
    ]);
    await tab.page.evaluate(() => void (layer.castShadow = false));
    expect(Math.min(...(await reds([floor, ground])))).toBeGreaterThan(100);

    await tab.page.evaluate(() => {
      sun.removeFromParent();
      const blue = new Uint8Array(64 * 32 * 4).map((_, i) => (i % 4 < 2 ? 0 : 255));
      const settings = { mapping: THREE.EquirectangularReflectionMapping, needsUpdate: true };
      stage.scene.environment = Object.assign(new THREE.DataTexture(blue, 64, 32), settings);
    });
    await tab.picture();
    const [red, , blue] = await colorAt(tab, await nextPicture(tab), floor);
    expect([red, blue > 230]).toEqual([0, true]);

    await tab.page.evaluate((hasGlobalPlanes) => {
      stage.scene.environment = null;
      stage.scene.fog = new THREE.Fog(0x00ff00, 1, 50);
      const clippingPlanes = [new THREE.Plane(new THREE.Vector3(1, 0, 0), 30)];
      if (hasGlobalPlanes) stage.renderer.clippingPlanes = clippingPlanes;
      else stage.scene.add(Object.assign(new GPU.ClippingGroup(), { clippingPlanes }).add(stage.globe));
    }, isClassic);
    await tab.call('settle');
    const clipped = await nextPicture(tab, `clipped-${renderer}`);
    for (const place of [floor, ground]) expect(isBackground(await colorAt(tab, clipped, place))).toBe(true);
    for (const place of [east(0, 30), east(70)]) expect(await colorAt(tab, clipped, place)).toEqual([0, 255, 0]);
  });

  test('an ambient-occlusion pass darkens the floor of a valley, and under the eaves of a layer', async () => {
    const valley = (lon) => Math.min(1500, 1.5 * METRES_PER_DEGREE * Math.abs(lon));
    const occlusion = async (tab, radius, name) => {
      const url = await tab.page.evaluate(
        async ([usesComposer, radius]) => {
          const { renderer, scene, camera } = stage;
          camera.far = 10 * camera.position.y;
          camera.updateProjectionMatrix();
          let pipeline;
          if (usesComposer) {
            const pass = Object.assign(new addons.GTAOPass(scene, camera, 120, 80), {
              output: addons.GTAOPass.OUTPUT.AO,
            });
            pass.updateGtaoMaterial({ radius, thickness: 2 * radius });
            (pipeline = new addons.EffectComposer(renderer)).addPass(pass);
          } else {
            const pass = TSL.pass(scene, camera).setMRT(TSL.mrt({ output: TSL.output, normal: TSL.normalView }));
            const ao = addons.ao(pass.getTextureNode('depth'), pass.getTextureNode('normal'), camera);
            ao.radius.value = radius;
            ao.thickness.value = 2 * radius;
            pipeline = new GPU.RenderPipeline(renderer, TSL.vec4(ao.getTextureNode().rrr, 1));
            pipeline.outputColorTransform = false;
          }
          pipeline.render();
          await new Promise(requestAnimationFrame);
          pipeline.render();
          return renderer.domElement.toDataURL();
        },
        [isClassic, radius],
      );
      const picture = readPicture(Buffer.from(url.split(',')[1], 'base64'), `${name}-${renderer}`);
      return async (place) => {
        const [x] = await tab.call('project', place);
        return Array.from({ length: 10 }, (_, row) => picture.at(x, 35 + row)[0]).reduce((a, b) => a + b) / 2550;
      };
    };
    // The passes of three.js read ordinary depth.
    const open = async (tile, options) => {
      const tab = await openClay(lab, renderer, tile, options);
      await tab.page.evaluate(async (usesWebGL) => {
        stage.renderer = usesWebGL ? new THREE.WebGLRenderer() : await new GPU.WebGPURenderer().init();
        stage.renderer.setSize(120, 80);
      }, isClassic);
      return tab;
    };

    const hills = await open({ heightAt: valley }, { maxScreenSpaceError: 0.25 });
    await hills.call('settle', { ...ORIGIN, range: 5000, near: 500 });
    const inValley = await occlusion(hills, 900, 'ao-valley');
    expect(await inValley(ORIGIN)).toBeLessThan(0.8);
    expect(await inValley(east(2400, 1500))).toBeGreaterThan(0.95);

    const town = await open(FLAT);
    await addRoofs(town);
    await town.call('settle', { ...ORIGIN, range: 150, near: 20 });
    const inTown = await occlusion(town, 40, 'ao-roofs');
    expect(await inTown(east(29, 1))).toBeLessThan(0.9);
    expect(await inTown(east(100))).toBeGreaterThan(0.95);
  });

  test('a plain material tints the imagery, and a faulty one is reported', async () => {
    const tab = await openClay(lab, renderer, FLAT);
    await tab.call('settle', { ...ORIGIN, range: 1e6 });
    await tab.page.evaluate(() => {
      stage.globe.terrainMaterial = () => (window.mine = new THREE.MeshBasicMaterial({ color: 0xff00ff }));
    });
    await tab.call('settle');
    expect(worstDistance(await tab.picture(), [CLAY[0], 0, CLAY[2]])).toBe(0);
    await tab.page.evaluate(() => void mine.color.set(0x00ff00));
    expect(worstDistance(await nextPicture(tab), [0, CLAY[1], 0])).toBe(0);

    await tab.page.evaluate(() => {
      mine.addEventListener('dispose', () => (window.wasDisposed = true));
      stage.globe.terrainMaterial = (ground) => ground.height;
    });
    await tab.picture();
    expect(worstDistance(await tab.picture(), CLAY)).toBe(0);
    expect(await tab.page.evaluate('wasDisposed')).toBe(true);
    const errors = await tab.page.evaluate('stage.errors');
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(isClassic ? /needs WebGPURenderer/ : /must return a new three.js material/),
    ]);
    await expect(tab.page.evaluate(() => void (stage.globe.terrainMaterial = mine))).rejects.toThrow(
      /must be a function/,
    );
  });
});

test("three's CSM add-on keeps its hook on a terrain material", async () => {
  const tab = await openClay(lab, 'webgl-classic', { heightAt: ridge }, { maxScreenSpaceError: 0.25 });
  await tab.call('settle', { ...east(-2500), range: 4000, near: 500 });
  await tab.page.evaluate(() => {
    const { camera, scene, globe, renderer } = stage;
    const lightDirection = new THREE.Vector3(-4, -1, 0).normalize();
    const reach = { maxFar: 6000, lightFar: 30_000, lightMargin: 5000, shadowMapSize: 256 };
    const csm = new addons.CSM({ camera, parent: scene, lightDirection, lightIntensity: Math.PI * 2, ...reach });
    csm.update();
    renderer.shadowMap.enabled = globe.castShadow = globe.receiveShadow = true;
    globe.terrainMaterial = () => {
      const material = new THREE.MeshLambertMaterial();
      csm.setupMaterial(material);
      return material;
    };
  });
  await tab.call('settle');
  const picture = await nextPicture(tab, 'ridge-shadow-csm');
  expect(await colorAt(tab, picture, east(-3500))).toEqual([0, 0, 0]);
  // Lambert's law for one light, not one for each cascade: 2 sin(14°) of the clay's 0.578 is 144 in sRGB.
  expect(Math.abs((await colorAt(tab, picture, east(-4500)))[0] - 144)).toBeLessThan(4);
});

test.each(['webgpu-reversed', 'webgl2-backend'])(
  'TSL reads height, slope, place and colour under %s',
  async (renderer) => {
    const tab = await openClay(lab, renderer, { heightAt: (lon) => ridge(lon - 20) }, { maxScreenSpaceError: 0.25 });
    const place = { lon: 20 + 1200 / METRES_PER_DEGREE, lat: 40, height: 400 };
    // Half a pixel to the west, to put the place in the middle of one.
    await tab.call('settle', { ...place, range: 3000, slide: -21.65 });
    const show = async (inputs) => {
      await tab.page.evaluate(`stage.renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      void (stage.globe.terrainMaterial = (ground) => new GPU.MeshBasicNodeMaterial({ colorNode: (${inputs})(ground) }))`);
      await tab.call('settle');
      return (await tab.picture()).middle.map((byte) => byte / 255);
    };
    const [height, slope, red] = await show((ground) =>
      TSL.vec3(ground.height.div(1000), ground.slope.div(90), ground.color.r),
    );
    expect(Math.abs(1000 * height - 400)).toBeLessThan(6);
    expect(Math.abs(90 * slope - Math.atan(0.5 / Math.cos((40 * Math.PI) / 180)) * (180 / Math.PI))).toBeLessThan(1);
    expect(red).toBeCloseTo(0.578, 2);
    const [lon, lat, water] = await show((ground) =>
      TSL.vec3(ground.lon.sub(20).mul(20), ground.lat.sub(39.975).mul(20), ground.water),
    );
    expect(Math.abs(20 + lon / 20 - place.lon)).toBeLessThan(0.0005);
    expect(Math.abs(39.975 + lat / 20 - place.lat)).toBeLessThan(0.0005);
    expect(water).toBe(0);
  },
);
