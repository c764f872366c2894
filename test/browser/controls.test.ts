import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { trueHeight } from '../support/planet';

const lab = useBrowser();
const [WIDTH, HEIGHT] = [300, 200];
const HILLS = { lon: 11, lat: 47, range: 6000, heading: 0, pitch: -50 };

/** Controls on the made-up planet. The test is the render loop, so that time is exact and little is drawn. */
async function open({ view = HILLS, prepare = undefined, ...options } = {}) {
  const tab = await lab.openStage({
    renderer: 'webgl-classic',
    width: WIDTH,
    height: HEIGHT,
    ...options,
    globe: { imagery: null, maxScreenSpaceError: 4, ...options.globe },
  });
  const { page } = tab;
  if (prepare) await page.evaluate(prepare);
  await page.evaluate((view) => {
    window.controls = new api.GlobeControls(stage.globe, stage.camera, stage.renderer.domElement);
    window.rest = async () => {
      do await stage.settle();
      while (controls.update(0));
    };
    if (view) controls.setView(view);
    controls.update(0);
    return rest();
  }, view);

  return Object.assign(tab, {
    view: () => page.evaluate(() => controls.getView()),
    eye: () => page.evaluate(() => stage.globe.worldToGeodetic(stage.camera.getWorldPosition(new THREE.Vector3()))),
    run: (seconds) => page.evaluate((length) => void Array.from({ length }, () => controls.update(0.02)), seconds * 50),
    /** The drawn ground at a pixel, by three.js's own ray. */
    groundAt: (x, y) =>
      page.evaluate(
        (point) => {
          const raycaster = new THREE.Raycaster();
          raycaster.setFromCamera(point, stage.camera);
          return stage.globe.worldToGeodetic(raycaster.intersectObject(stage.globe)[0].point);
        },
        { x: (2 * x) / WIDTH - 1, y: 1 - (2 * y) / HEIGHT },
      ),
    async expectAt(place, x, y) {
      const [actualX, actualY] = await tab.call('project', place);
      expect(Math.hypot(actualX - x, actualY - y)).toBeLessThan(0.5);
    },
    async drag([fromX, fromY], [toX, toY], button = 'left') {
      await page.mouse.move(fromX, fromY);
      await page.mouse.down({ button });
      await page.mouse.move(toX, toY, { steps: 4 });
      await page.mouse.up({ button });
    },
    /** The browser does not wait for the page to take a wheel event. */
    async wheel(x, y, pixels) {
      await page.mouse.move(x, y);
      await page.evaluate(() => {
        window.wheeled = new Promise((resolve) => addEventListener('wheel', () => resolve(), { once: true }));
      });
      await page.mouse.wheel(0, pixels);
      await page.evaluate(() => window.wheeled);
    },
  });
}

describe('the mouse', () => {
  test.each([
    ['from orbit', { lon: 0, lat: 0, range: 1.2e7 }, [130, 120], [190, 70]],
    ['over a pole', { lon: 30, lat: 86, range: 2e6 }, [150, 20], [150, 180]],
    ['near the horizon', { ...HILLS, range: 20_000, pitch: -15 }, [200, 75], [90, 150]],
  ])('drags the ground %s, and gets it back from the sky', async (_, view, from, to) => {
    const tab = await open({ view });
    const { mouse } = tab.page;
    const grabbed = await tab.groundAt(...from);
    await mouse.move(...from);
    await mouse.down();
    await mouse.move(...to, { steps: 3 });
    await tab.expectAt(grabbed, ...to);
    await mouse.move(WIDTH + 200, 0, { steps: 3 });
    await mouse.move(...from, { steps: 3 });
    await tab.expectAt(grabbed, ...from);
  });

  test('throws the globe, unless it stops before letting go', async () => {
    const tab = await open({ view: { lon: 0, lat: 0, range: 1e6 } });
    const session = await tab.page.context().newCDPSession(tab.page);
    async function coastAfter(pause) {
      const start = Date.now() / 1000;
      const send = (type, x, time) =>
        session.send('Input.dispatchMouseEvent', { type, x, y: 100, button: 'left', timestamp: start + time });
      await send('mousePressed', 100, 0);
      for (let step = 1; step <= 5; step++) await send('mouseMoved', 100 + 10 * step, 0.02 * step);
      await send('mouseReleased', 150, 0.1 + pause);
      const released = await tab.eye();
      await tab.run(4);
      return (await tab.eye()).lon - released.lon;
    }
    // 500 px/s for 0.35 s is 175 px, and a pixel is 5.8 km, or 0.052°.
    expect(await coastAfter(0)).toBeCloseTo(-9.1, 0);
    expect(await coastAfter(0.3)).toBe(0);
  });

  test('zooms to the cursor, by wheel and double click, and stops short of the ground', async () => {
    const tab = await open();
    const target = await tab.groundAt(220, 70);
    const above = async () => (await tab.eye()).height - target.height;
    const start = await above();
    await tab.wheel(220, 70, -200);
    await tab.run(0.04);
    const partWay = await above();
    await tab.run(1);
    expect(partWay).toBeLessThan(start);
    expect(partWay).toBeGreaterThan(await above());
    expect((await above()) / start).toBeCloseTo(Math.exp(-0.6), 2);
    await tab.page.mouse.dblclick(220, 70);
    await tab.run(1);
    expect((await above()) / start).toBeCloseTo(Math.exp(-1.6), 2);
    await tab.expectAt(target, 220, 70);

    for (let notch = 0; notch < 10; notch++) {
      await tab.wheel(220, 70, -400);
      await tab.run(1);
      await tab.page.evaluate(() => rest());
    }
    const eye = await tab.eye();
    const clearance = eye.height - trueHeight(eye.lon, eye.lat);
    expect(clearance).toBeGreaterThan(1);
    expect(clearance).toBeLessThan(10);
    // Near and far have followed, so the ground still fills the foot of the picture.
    expect((await tab.picture()).at(WIDTH / 2, HEIGHT - 1)).not.toEqual([255, 0, 255]);
  });

  test('tilts and turns about the picked point with any of its four grips', async () => {
    const tab = await open();
    for (const [button, key] of [['right'], ['middle'], ['left', 'Control'], ['left', 'Shift']]) {
      await tab.page.evaluate((view) => controls.setView(view), HILLS);
      const pivot = await tab.groundAt(120, 120);
      if (key) await tab.page.keyboard.down(key);
      await tab.drag([120, 120], [160, 100], button);
      if (key) await tab.page.keyboard.up(key);
      await tab.expectAt(pivot, 120, 120);
      const { heading, pitch } = await tab.view();
      expect(heading).toBeCloseTo(34.4, 0);
      expect(pitch).toBeCloseTo(-50 + 11.5, 0);
    }
  });

  test('works with an orthographic camera in a rig, on a moved, turned and scaled globe with an origin', async () => {
    const tab = await open({
      globe: { origin: { lon: 11, lat: 47 } },
      prepare: () => {
        stage.camera = new THREE.OrthographicCamera(-3, 3, 2, -2);
        stage.scene.add(new THREE.Group().add(stage.camera).translateX(7).rotateY(1));
        stage.globe.translateY(-40).rotateZ(0.4).scale.setScalar(0.001);
      },
    });
    const grabbed = await tab.groundAt(100, 80);
    await tab.drag([100, 80], [200, 130]);
    await tab.expectAt(grabbed, 200, 130);
    const zoom = await tab.page.evaluate(() => stage.camera.zoom);
    await tab.wheel(200, 130, -200);
    await tab.run(1);
    await tab.expectAt(grabbed, 200, 130);
    expect((await tab.page.evaluate(() => stage.camera.zoom)) / zoom).toBeCloseTo(Math.exp(0.6), 2);
    await tab.page.evaluate(() => rest());
    expect((await tab.picture()).bare).toBe(0);
  });
});

test('fingers drag, pinch, twist, tilt and double-tap', async () => {
  const tab = await open({ view: { ...HILLS, pitch: -90 }, pageOptions: { hasTouch: true } });
  const session = await tab.page.context().newCDPSession(tab.page);
  let timestamp = Date.now() / 1000;
  /** Each finger is its first x and y, then its last. */
  async function swipe(fingers, { steps = 6, pause = 0.5 } = {}) {
    const send = (type, touchPoints, seconds) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (timestamp += seconds) });
    const at = (share) =>
      fingers.map(([x, y, toX, toY], id) => ({ id, x: x + (toX - x) * share, y: y + (toY - y) * share }));
    await send('touchStart', at(0), 0.05);
    for (let step = 1; step <= steps; step++) await send('touchMove', at(step / steps), 0.02);
    await send('touchEnd', [], pause);
    await tab.run(1);
  }

  const grabbed = await tab.groundAt(100, 80);
  await swipe([[100, 80, 150, 100]]);
  await tab.expectAt(grabbed, 150, 100);

  const start = await tab.view();
  await swipe([
    [120, 100, 90, 100],
    [180, 100, 210, 100],
  ]);
  await tab.expectAt(grabbed, 150, 100);
  expect((await tab.view()).range / start.range).toBeCloseTo(0.5, 2);

  // A quarter turn clockwise puts west at the top.
  await swipe([
    [100, 100, 150, 50],
    [200, 100, 150, 150],
  ]);
  expect((await tab.view()).heading).toBeCloseTo(270, 0);

  await swipe([
    [120, 100, 120, 40],
    [180, 100, 180, 40],
  ]);
  await tab.expectAt(grabbed, 150, 100);
  const tilted = await tab.view();
  expect(tilted.pitch).toBeCloseTo(-90 + 34.4, 0);

  for (let tap = 0; tap < 2; tap++) await swipe([[150, 100, 150, 100]], { steps: 0, pause: 0.05 });
  expect((await tab.view()).range / tilted.range).toBeCloseTo(1 / Math.E, 2);
});

test('keys act only while the element has focus', async () => {
  const tab = await open();
  const { keyboard } = tab.page;
  async function viewAfter(key) {
    await keyboard.press(key);
    await tab.run(1);
    return tab.view();
  }
  const start = await tab.view();
  expect(await viewAfter('ArrowUp')).toEqual(start);

  await keyboard.press('Tab');
  expect((await viewAfter('ArrowUp')).lat).toBeGreaterThan(start.lat + 0.001);
  const east = await viewAfter('ArrowRight');
  expect(east.lon).toBeGreaterThan(start.lon + 0.001);
  expect((await viewAfter('+')).range).toBeLessThan(0.9 * east.range);
  expect((await viewAfter('Shift+ArrowUp')).pitch).toBeGreaterThan(-47);

  // A key that is down when focus leaves never reports its release.
  await keyboard.down('ArrowLeft');
  await tab.run(1);
  expect((await tab.view()).lon).toBeLessThan(start.lon - 0.02);
  await tab.page.evaluate(() => document.activeElement.blur());
  await tab.run(2);
  expect(await tab.page.evaluate(() => controls.update(0.02))).toBe(false);
});

test('input is ignored when disabled, and the element is restored on dispose', async () => {
  const tab = await open();
  const start = await tab.eye();
  for (const stop of [() => void (controls.enabled = false), () => ((controls.enabled = true), controls.dispose())]) {
    await tab.page.evaluate(stop);
    await tab.drag([100, 100], [200, 150]);
    await tab.wheel(100, 100, -300);
    await tab.page.keyboard.press('ArrowUp');
    await tab.run(1);
    expect(await tab.eye()).toEqual(start);
  }
  const canvas = tab.page.locator('canvas');
  expect(await canvas.getAttribute('tabindex')).toBeNull();
  expect(await canvas.evaluate(({ style }) => style.touchAction)).toBe('');
});

test('a parked loop starts on the whole globe, flies to the terrain and parks again', async () => {
  const tab = await open({ view: null });
  const { bare, middle } = await tab.picture();
  expect(middle).not.toEqual([255, 0, 255]);
  // A disc 85% of the picture's height across.
  expect(1 - bare / (WIDTH * HEIGHT)).toBeCloseTo((Math.PI * 85 ** 2) / (WIDTH * HEIGHT), 1);

  const arrived = await tab.page.evaluate(() => {
    window.isParked = true;
    function requestFrame() {
      if (!window.isParked) return;
      window.isParked = false;
      requestAnimationFrame(() => {
        window.isParked = true;
        controls.update();
        stage.render();
      });
    }
    controls.addEventListener('change', requestFrame);
    stage.globe.addEventListener('needs-render', requestFrame);
    return controls.flyTo({ lon: 120, lat: -30, range: 300 }, { duration: 1 });
  });
  expect(arrived).toBe(true);
  await tab.page.waitForFunction(() => window.isParked && stage.globe.settled, null, { polling: 50 });
  expect(Math.abs((await tab.eye()).height - (trueHeight(120, -30) + 300))).toBeLessThan(1);
});

test('a press interrupts a flight, and reduced motion skips one', async () => {
  const tab = await open();
  await tab.page.evaluate(() => void (window.flight = controls.flyTo({ lon: 100, lat: 0 })));
  await tab.run(0.2);
  await tab.page.mouse.click(100, 100);
  expect(await tab.page.evaluate(() => window.flight)).toBe(false);

  await tab.page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await tab.page.evaluate(() => controls.flyTo({ lon: 100, lat: 0 }))).toBe(true);
  expect((await tab.eye()).lon).toBeCloseTo(100, 6);
});
