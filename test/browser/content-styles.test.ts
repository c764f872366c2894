import { describe, expect, test } from 'vitest';
import { THREE_FEATURES, tilesetOfRows } from '../support/content-files';
import { BACK_ENDS, BARE, BLUE, GREEN, RED, useSite, WHITE } from '../support/content-site';

const { lab, serve, openSite } = useSite();
const KINDS = Object.keys(THREE_FEATURES);

/** The colours at x = −2, 0 and 2, in a row for each kind of feature. */
const rowsOf = (picture, pixelsPerMetre = 16) =>
  Object.fromEntries(
    KINDS.map((kind, row) => [
      kind,
      [-2, 0, 2].map((x) => picture.at(120 + pixelsPerMetre * x, 80 - pixelsPerMetre * 1.25 * (row - 3))),
    ]),
  );
const everyRow = (colors) => Object.fromEntries(KINDS.map((kind) => [kind, colors]));

describe.each(BACK_ENDS)('%s', (renderer) => {
  test('a layer picks, colours and hides every kind of feature, with no reloading', async () => {
    const tab = await lab.openStage({ renderer, globe: { terrain: null, imagery: null } });
    const tileset = tilesetOfRows(serve(KINDS.map((kind) => THREE_FEATURES[kind]())), 1.25);
    lab.server.route(/^\/tileset.json$/, () => tileset);
    const place = { lon: 31, lat: -47 };
    await tab.page.evaluate(
      (at) => stage.globe.add((window.layer = new api.TilesetLayer('/tileset.json', { at, pointSize: 10 }))) && 0,
      place,
    );
    await tab.call('settle', { ...place, range: 5 * Math.sqrt(3), near: 1 });
    const picks = () =>
      tab.page.evaluate((kinds) => {
        const raycaster = new THREE.Raycaster();
        raycaster.params.Points.threshold = 0.2;
        function nameAt(x, y) {
          raycaster.setFromCamera({ x: x / 7.5, y: (y + 0.05) / 5 }, stage.camera);
          return layer.pick(raycaster)?.feature.properties.name ?? 'nothing';
        }
        return Object.fromEntries(kinds.map((kind, row) => [kind, [-2, 0, 2].map((x) => nameAt(x, 1.25 * (row - 3)))]));
      }, KINDS);

    expect(rowsOf(await tab.picture())).toEqual(everyRow([WHITE, WHITE, WHITE]));
    expect(await picks()).toEqual(everyRow(['left', 'middle', 'right']));
    const requests = lab.server.requests.length;

    await tab.page.evaluate(
      () =>
        void (layer.style = ({ properties }) => ({ left: { color: 'red' }, middle: { show: false } })[properties.name]),
    );
    expect(rowsOf(await tab.picture(`features-${renderer}`))).toEqual(everyRow([RED, BARE, WHITE]));
    expect(await picks()).toEqual(everyRow(['left', 'nothing', 'right']));

    await tab.page.evaluate(
      () => void (layer.style = ({ id }) => ({ color: id === 1 ? '#336699' : 0x0000ff, show: id > 0 })),
    );
    expect(rowsOf(await tab.picture())).toEqual(
      everyRow([BARE, [0x33, 0x66, 0x99].map((value) => expect.closeTo(value, -0.5)), BLUE]),
    );

    await tab.page.evaluate(() => void (layer.style = undefined));
    expect(rowsOf(await tab.picture())).toEqual(everyRow([WHITE, WHITE, WHITE]));
    expect(lab.server.requests).toHaveLength(requests);
    expect(await tab.page.evaluate(() => stage.errors)).toEqual([]);
    expect(tab.warnings.filter((text) => text.includes('THREE'))).toEqual([]);
  });

  test('with no lights, lit content shades itself, and can still be styled', async () => {
    const tab = await openSite(renderer);
    const kinds = ['b3dm batch ids', 'feature id texture', 'i3dm instances'];
    const urls = serve(
      kinds.map((kind) => THREE_FEATURES[kind]({ pbrMetallicRoughness: { baseColorFactor: [0, 1, 0, 1] } })),
    );
    const rowsWhenLit = async (isLit) => {
      await tab.page.evaluate((value) => contents.forEach((content) => content.setLit(value)), isLit);
      const picture = await tab.picture();
      return [80, 40, 120].map((y) =>
        [80, 120, 160].map((x) => picture.at(x, y).map((value) => (value > 180 ? 255 : value))),
      );
    };
    await tab.page.evaluate(async (list) => {
      window.contents = await Promise.all(list.map((url, row) => show(url, [0, 2, -2][row])));
      for (const content of contents) content.setStyle(({ id }) => [{ color: 'red' }, { show: false }][id]);
    }, urls);
    expect(await rowsWhenLit(false)).toEqual(Array(3).fill([RED, BARE, GREEN]));
    expect(await rowsWhenLit(true)).toEqual(Array(3).fill([[0, 0, 0], BARE, [0, 0, 0]]));
  });

  test('hidden and fading features cast the shadows that they should', async () => {
    const tab = await openSite(renderer);
    const urls = serve([
      THREE_FEATURES['b3dm batch ids']({ doubleSided: true }),
      THREE_FEATURES['i3dm instances']({ doubleSided: true }),
    ]);
    await tab.page.evaluate(async (list) => {
      // Near the origin, since three.js looks up shadows in f32.
      site.position.set(0, 0, 0);
      lookAtSite();
      stage.renderer.shadowMap.enabled = true;
      const sun = Object.assign(new THREE.DirectionalLight(0xffffff, 5), { castShadow: true });
      sun.position.set(0, 5, 5);
      const ground = new THREE.Mesh(
        new THREE.PlaneGeometry(20, 20).translate(0, 0, -1.5),
        new THREE.MeshLambertMaterial(),
      );
      site.add(sun, Object.assign(ground, { receiveShadow: true }));
      window.contents = await Promise.all(list.map((url, row) => show(url, 3 - 3 * row)));
      for (const content of contents) {
        content.object.children[0].castShadow = true;
        content.setStyle(({ id }) => ({ show: id !== 1 }));
        content.setFade(0, 0.999);
      }
    }, urls);
    const picture = await tab.picture(`feature-shadows-${renderer}`);
    const pixelsPerMetre = (80 * Math.sqrt(3)) / (4 * Math.sqrt(3) + 1.5);
    const isShaded = (y) =>
      [-2, 0, 2].map((x) => picture.at(120 + x * pixelsPerMetre, 80 - y * pixelsPerMetre)[0] < 100);
    expect([isShaded(1.5), isShaded(-1.5)]).toEqual(Array(2).fill([true, false, true]));
  });
});
