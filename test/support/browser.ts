import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { findBrowser } from '../../scripts/find-browser.js';
import { builtPages } from './built-pages';
import { realDataFolder } from './real-data';
import { startTileServer } from './tile-server';

export const RENDERERS = ['webgpu-reversed', 'webgpu-log', 'webgl2-backend', 'webgl-classic'];

const UNUSED_FEATURES = [
  // Each test has a window of its own, and these would start two more processes for it: over half of its CPU time.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'InitialWebUI', 'WebUIReloadButton', 'PreloadTopChromeWebUI'],
  'SpareRendererForSitePerProcess',
  // This list takes the place of Playwright's, which keeps the browser quiet.
  ...['HttpsUpgrades', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PaintHolding'],
];

/** WebGPU and WebGL in software, so that every machine draws the same. */
const BROWSER_FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  ...(process.platform === 'linux' ? ['--enable-features=Vulkan', '--use-vulkan=swiftshader'] : []),
  '--js-flags=--expose-gc',
  `--disable-features=${UNUSED_FEATURES}`,
];

const inTests = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/**
 * Gives a test file one browser and one tile server, which also serves the Vite app in `root`.
 * A test fails if its page throws or logs an error that the test has not taken out of `tab.problems`.
 * `pages` are the app's HTML files, from `root`.
 */
export function useBrowser(root = inTests('page'), pages = ['index.html']) {
  const tabs = [];

  async function openPage(path = '/', pageOptions = {}) {
    const page = await lab.browser.newPage(pageOptions);
    const tab = { page, problems: [], warnings: [] };
    tabs.push(tab);
    page.on('pageerror', (error) => tab.problems.push(error.message));
    page.on('console', (message) => {
      const text = message.text();
      if (message.type() === 'error' && !text.startsWith('Failed to load resource')) tab.problems.push(text);
      if (message.type() === 'warning') tab.warnings.push(text);
    });
    await page.goto(lab.server.url + path);
    return tab;
  }

  /** Opens `test/page`, which has `stage`, `api` and `THREE` as globals, and makes its renderer. */
  async function openStage({ pageOptions, path, ...options } = {}) {
    const tab = await openPage(path, pageOptions);
    const { page } = tab;
    await page.waitForFunction('window.createStage');
    await page.evaluate((settings) => window.createStage(settings), options);
    const call = (method, ...args) => page.evaluate(([name, values]) => window.stage[name](...values), [method, args]);
    return Object.assign(tab, {
      call,
      /** Renders a frame and reads it back. With a name, it is also saved in `test/pictures`. */
      async picture(name) {
        return readPicture(Buffer.from((await call('snapshot')).split(',')[1], 'base64'), name);
      },
    });
  }

  const lab = { browser: undefined, server: undefined, openPage, openStage };

  beforeAll(async () => {
    const outDir = await builtPages(root, pages);
    lab.server = await startTileServer({ '/data/': realDataFolder, '/': outDir });
    lab.browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS });
  });
  afterEach(async () => {
    const problems = tabs.flatMap((tab) => tab.problems);
    await Promise.all(tabs.splice(0).map((tab) => tab.page.close()));
    lab.server.reset();
    expect(problems).toEqual([]);
  });
  afterAll(async () => {
    await lab.browser?.close();
    await lab.server?.close();
  });
  return lab;
}

/** The stage's background is magenta. */
export const isBackground = ([red, green, blue]) => red > 215 && green < 40 && blue > 215;

export function readPicture(png, name) {
  if (name) {
    mkdirSync(inTests('pictures'), { recursive: true });
    writeFileSync(inTests(`pictures/${name}.png`), png);
  }
  const { width, height, data } = PNG.sync.read(png);
  const at = (x, y) => [...data.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 3)];
  const pixels = Array.from({ length: width * height }, (_, index) => at(index % width, index / width));
  return { width, height, at, pixels, middle: at(width / 2, height / 2), bare: pixels.filter(isBackground).length };
}
