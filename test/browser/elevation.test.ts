import sharp from 'sharp';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { elevationPng, placeInTile } from '../support/elevation-files';
import { describeWithRealData, readRealFile } from '../support/real-data';
import { pictureOf } from '../support/scenery';

const lab = useBrowser();
const STAGE = { width: 360, height: 200, globe: null, renderer: 'webgl-classic' };

/** `terrain` is the text of an expression, since a source cannot be passed into a page. */
function showTerrain(tab, terrain) {
  return tab.page.evaluate(`{
    stage.globe?.removeFromParent().dispose();
    stage.globe = new api.GlobeTiles({ terrain: ${terrain}, imagery: null, fadeDuration: 0 });
    stage.globe.addEventListener('error', ({ error }) => stage.errors.push(error.message));
    stage.scene.add(stage.globe);
  }`);
}

/** A low sun in the south-west of a place. */
function addSun(tab, { lon, lat }) {
  return tab.page.evaluate(
    (place) => {
      const sun = new THREE.DirectionalLight(0xffffff, 3.5);
      stage.globe.geodeticToWorld(place, sun.position);
      stage.scene.add(sun, new THREE.AmbientLight(0xffffff, 0.3));
    },
    { lon: lon - 55, lat: lat - 30 },
  );
}

const TILE = { z: 12, x: 2100, y: 1400 };
const SIZE = 16;
const pixelCentres = Array.from({ length: SIZE * SIZE }, (_, i) =>
  placeInTile(TILE, ((i % SIZE) + 0.5) / SIZE, (Math.floor(i / SIZE) + 0.5) / SIZE),
);
const WEBP_TERRAIN = `api.terrainRgb('/dem/{z}/{x}/{y}.webp', { minZoom: 12, maxZoom: 12 })`;

/**
 * Lossless WebP in which red, green and blue all change from pixel to pixel, about 3,107.2 m where red rolls over.
 * It carries a colour profile, which a browser would apply to a picture.
 */
async function serveNoise(alpha) {
  const steps = Array.from(pixelCentres, (_, i) => 131072 - 300 + ((i * 7919) % 600));
  const colors = steps.map((step) => [step >> 16, (step >> 8) & 255, step & 255, alpha]);
  const png = elevationPng(TILE, () => colors.shift(), { size: SIZE });
  const webp = await sharp(png).withIccProfile('srgb').webp({ lossless: true }).toBuffer();
  lab.server.route(/^\/dem\/12\/2100\/1400/, () => webp);
  return steps.map((step) => step / 10 - 10000);
}

async function worstMiss(tab, expected, terrain = WEBP_TERRAIN) {
  await showTerrain(tab, terrain);
  const heights = await tab.page.evaluate((places) => stage.globe.sampleHeights(places), pixelCentres);
  return Math.max(...heights.map((height, i) => Math.abs(height - expected[i])));
}

test('WebP is decoded to the step in workers, even where it is not opaque', async () => {
  const tab = await lab.openStage(STAGE);
  for (const alpha of [255, 100]) expect(await worstMiss(tab, await serveNoise(alpha))).toBeLessThan(0.05);
  expect(tab.page.workers().length).toBeGreaterThan(0);
});

test('a source’s own fetch serves the workers', async () => {
  const tab = await lab.openStage(STAGE);
  const expected = await serveNoise(255);
  const options = `{ minZoom: 12, maxZoom: 12, fetch: (url, init) => fetch(url.replace('/secret/', '/dem/'), init) }`;
  expect(await worstMiss(tab, expected, `api.terrainRgb('/secret/{z}/{x}/{y}', ${options})`)).toBeLessThan(0.05);
});

test('with no VideoFrame a canvas serves, unless it adds noise', async () => {
  const tab = await lab.openStage(STAGE);
  const expected = await serveNoise(255);
  await tab.page.evaluate('window.Worker = window.VideoFrame = undefined');
  expect(await worstMiss(tab, expected)).toBeLessThan(0.05);

  await tab.page.evaluate(() => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { getImageData } = prototype;
    prototype.getImageData = function (...area) {
      const image = getImageData.apply(this, area);
      image.data[40] ^= 1;
      return image;
    };
  });
  await worstMiss(tab, expected);
  expect(await tab.page.evaluate('stage.errors')).toContainEqual(expect.stringMatching(/alters pixels.*PNG/));
});

const shadesIn = ({ pixels }) => new Set(pixels.map(([red]) => red)).size;

describeWithRealData('real ground', () => {
  test('Fuji stands 3,751 m high in WebP, and shows no hole', async () => {
    const webp = await sharp(readRealFile('dem/terrain-rgb/fuji.png')).webp({ lossless: true, effort: 0 }).toBuffer();
    lab.server.route(/^\/dem\/10\/906\/404/, () => webp);
    const tab = await lab.openStage(STAGE);
    const fuji = `api.terrainRgb('/dem/{z}/{x}/{y}.webp', { minZoom: 10, maxZoom: 10 })`;
    await showTerrain(tab, fuji);
    const summit = { lon: 138.7275, lat: 35.3608 };
    await addSun(tab, summit);
    const side = await pictureOf(tab, { ...summit, height: 2200, range: 12_000, pitch: -12 }, 'fuji');
    expect(shadesIn(side)).toBeGreaterThan(80);
    const above = await pictureOf(tab, { ...summit, range: 45_000, pitch: -55, heading: 20 }, 'fuji-above');
    expect(above.bare).toBe(0);

    const highestPixel = placeInTile({ z: 10, x: 906, y: 404 }, 308.5 / 512, 178.5 / 512);
    expect((await tab.page.evaluate((place) => stage.globe.sampleHeights([place]), highestPixel))[0]).toBeCloseTo(
      3751,
      1,
    );
    expect(await tab.page.evaluate('stage.errors')).toEqual([]);
  });

  const craterLake = `api.quantizedMeshTiles('/data/terrain/pyramids/crater-lake/{z}/{x}/{y}.terrain', {
    projection: 'mercator', minZoom: 7, maxZoom: 13,
    bounds: { west: -122.3877, south: 42.7147, east: -121.8604, north: 43.1331 },
  })`;

  test.for([
    ['alone', craterLake],
    ['over-earth', `api.overlayTerrain(api.earthTerrain(), ${craterLake})`],
  ])('Crater Lake %s shows no hole, at the lake or at the edge of its survey', async ([name, terrain]) => {
    const tab = await lab.openStage(STAGE);
    await showTerrain(tab, terrain);
    const lake = { lon: -122.11, lat: 42.94, height: 1883 };
    await addSun(tab, lake);
    const views = {
      lake: { ...lake, range: 13_000, pitch: -40 },
      whole: { ...lake, range: 70_000, pitch: -60 },
      edge: { lon: -122.38, lat: 42.72, height: 1000, range: 7000, pitch: -38, heading: 45 },
    };
    for (const [place, view] of Object.entries(views)) {
      const picture = await pictureOf(tab, view, `crater-${name}-${place}`);
      expect(picture.bare, place).toBe(0);
      expect(shadesIn(picture), place).toBeGreaterThan(50);
    }
    expect(await tab.page.evaluate('stage.errors')).toEqual([]);
  });
});
