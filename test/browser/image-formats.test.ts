import sharp from 'sharp';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { pictureOf, replaceGlobe, serveFlatTerrain } from '../support/scenery';

const lab = useBrowser();
const NORTH = [200, 60, 20];
const SOUTH = [20, 90, 220];
const GREY = 128;

function halves(size, alpha) {
  const colorOf = (pixel) => [...(pixel < size ** 2 / 2 ? NORTH : SOUTH), alpha];
  const pixels = Uint8Array.from({ length: 4 * size ** 2 }, (_, at) => colorOf(at >> 2)[at & 3]);
  return sharp(pixels, { raw: { width: size, height: size, channels: 4 } });
}

const FORMATS = {
  png: [255, (image) => image.removeAlpha().png()],
  'translucent-png': [102, (image) => image.png()],
  'palette-png': [102, (image) => image.png({ palette: true })],
  'sixteen-bit-png': [255, (image) => image.removeAlpha().toColourspace('rgb16').png()],
  'display-p3-png': [255, (image) => image.removeAlpha().withIccProfile('p3').png()],
  jpeg: [255, (image) => image.jpeg({ quality: 95 })],
  'display-p3-jpeg': [255, (image) => image.withIccProfile('p3').jpeg({ quality: 95 })],
  webp: [255, (image) => image.removeAlpha().webp({ quality: 95 })],
  'translucent-webp': [102, (image) => image.webp({ lossless: true })],
};

// Tiles of 256 pixels are decoded by WebCodecs, and all others through a bitmap.
test.each([256, 200])('a tile of %i pixels has its colours in every format, the right way up', async (size) => {
  const tab = await lab.openStage({ renderer: 'webgl-classic', width: 40, height: 40, globe: null });
  const terrain = serveFlatTerrain(lab.server, 'flat', { maxzoom: 1 });
  for (const [name, [alpha, encode]] of Object.entries(FORMATS)) {
    const file = await encode(halves(size, alpha)).toBuffer();
    lab.server.route(new RegExp(`^/${name}/`), () => file);
    await replaceGlobe(tab, { terrain, imagery: [[`/${name}/{z}/{x}/{y}`, { maxZoom: 0 }]] });
    const picture = await pictureOf(tab, { lon: 0, lat: 0, range: 5e6 });
    const seen = [...picture.at(20, 8), ...picture.at(20, 32)];
    const wanted = [...NORTH, ...SOUTH].map((value) => (value * alpha + GREY * (255 - alpha)) / 255);
    expect.soft(Math.max(...seen.map((value, at) => Math.abs(value - wanted[at]))), `${name}: ${seen}`).toBeLessThan(4);
  }
});
