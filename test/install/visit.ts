import { expect } from 'vitest';
import { isBackground, readPicture } from '../support/browser';
import { CAMERA, ORIGIN, SIDE } from './app/view.js';

const RADIUS = 6_371_000;
const radians = (degrees) => (degrees * Math.PI) / 180;

/** Where a place is in the picture, on a sphere. */
function pixelOf(lon, lat) {
  const { sin, cos, tan } = Math;
  const [across, at, from] = [lon - ORIGIN.lon, lat, ORIGIN.lat].map(radians);
  const east = cos(at) * sin(across);
  const north = cos(from) * sin(at) - sin(from) * cos(at) * cos(across);
  const up = sin(from) * sin(at) + cos(from) * cos(at) * cos(across);
  const scale = ((SIDE / 2) * RADIUS) / (CAMERA.position[1] + RADIUS * (1 - up)) / tan(radians(CAMERA.fov / 2));
  return [SIDE / 2 + east * scale, SIDE / 2 - north * scale];
}

function nameOf([red, green, blue]) {
  if (isBackground([red, green, blue])) return 'background';
  if (red > 200 && green < 40 && blue < 40) return 'red';
  if (red > 150 && green > 150 && blue < 60) return 'yellow';
  if (red > 150 && red > green && green > blue) return 'sand';
  if (blue > red && blue > green) return 'blue';
  return green > red && green > blue ? 'green' : `${[red, green, blue]}`;
}

function countAnswersOfWorkers() {
  window.answers = 0;
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      if (options?.name === 'GlobeTiles') this.addEventListener('message', () => window.answers++);
    }
  };
}

/** Opens one of the pages of `app/`, and checks its picture, its workers and its requests. */
export async function expectGlobe(browser, url, { name, tileset, sea = 'blue' }) {
  const page = await browser.newPage({ viewport: { width: 200, height: 200 } });
  const requests = [];
  const failed = new Promise((_, reject) => {
    page.on('pageerror', reject);
    page.on('console', (message) => {
      const isOurs = message.type() === 'warning' && /globe-?tiles|multiple instances/i.test(message.text());
      if (isOurs || message.type() === 'error') reject(new Error(`${message.text()} (${message.location().url})`));
    });
  });
  page.on('request', (request) => requests.push(request.url()));

  async function look() {
    await page.addInitScript(countAnswersOfWorkers);
    await page.goto(`${url}?${new URLSearchParams({ tileset })}`, { timeout: 0 });
    await expect.poll(() => page.title(), { timeout: 120_000 }).toBe('settled');
    const { at, middle } = readPicture(await page.locator('canvas').screenshot(), `install-${name}`);
    expect({
      corner: nameOf(at(2, 2)),
      dracoTile: nameOf(middle),
      sahara: nameOf(at(...pixelOf(26, 23))),
      congo: nameOf(at(...pixelOf(22, -1))),
      atlantic: nameOf(at(...pixelOf(-28, 20))),
    }).toEqual({ corner: 'background', dracoTile: 'red', sahara: 'sand', congo: 'green', atlantic: sea });
    expect(await page.evaluate('answers')).toBeGreaterThan(5);
  }

  await Promise.race([look(), failed]).finally(() => page.close());
  expect(requests.filter((address) => !/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(address))).toEqual([]);
}
