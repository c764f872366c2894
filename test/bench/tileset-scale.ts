// What a large explicit tileset costs the main thread.
// The tileset is read in a real browser's workers. Frames are planned but not drawn, so no GPU is measured.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { sourceAliases, workerSourceDefine } from '../../scripts/build-settings.js';
import { findBrowser } from '../../scripts/find-browser.js';
import { startTileServer } from '../support/tile-server';
import { box, jsonBytes, squaresGlb, tilesetOf } from '../support/tileset-files';
import { printTable } from './support/report';

const SITE = { lon: 8, lat: 50 };
const BLOCK = 50;

function block(x, y, side, more) {
  const transform = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, 0, 1];
  return {
    transform,
    boundingVolume: box(0, 0, 0, side / 2, side / 2, 5),
    content: { uri: `${side}.glb?at=${x},${y}` },
    ...more,
  };
}

/** Splits in four until it has `count` tiles, with leaves of one block. */
function deepTree(count) {
  const depth = Math.floor(Math.log(3 * count + 1) / Math.log(4)) - 1;
  const root = block(0, 0, BLOCK * 2 ** depth, { refine: 'REPLACE' });
  for (let tiles = [root], next = 0; tiles.length < count; next++) {
    const side = tiles[next].boundingVolume.box[3];
    const children = [0, 1, 2, 3].map((part) =>
      block(side * ((part & 1) - 0.5), side * ((part >> 1) - 0.5), side, { geometricError: 0 }),
    );
    Object.assign(tiles[next], { geometricError: side / 8, children });
    tiles.push(...children);
  }
  return root;
}

/** One root with all the others as its children. */
function flatList(count, geometricError = 25) {
  const across = Math.ceil(Math.sqrt(count));
  const along = (index) => BLOCK * (index - Math.floor(across / 2));
  const children = Array.from({ length: count }, (_, index) =>
    block(along(index % across), along(Math.floor(index / across)), BLOCK, { geometricError: 0 }),
  );
  return {
    boundingVolume: box(0, 0, 0, BLOCK * across, BLOCK * across, 5),
    geometricError,
    refine: 'ADD',
    children,
  };
}

// These run in the page. They are text, since tsx rewrites functions to call helpers that the page lacks.
const SET_UP = `async (view) => {
  await createStage({ renderer: 'webgl-classic', width: 1280, height: 720, globe: { terrain: null, imagery: null, lookAhead: false } });
  await stage.settle(view);
}`;

const OPEN = `async (at) => {
  const { globe, camera, renderer } = stage;
  const start = performance.now();
  globe.add(new api.TilesetLayer('/tileset.json', { at }));
  let longestGap = 0;
  do {
    const before = performance.now();
    globe.update(camera, renderer);
    await pause(16);
    longestGap = Math.max(longestGap, performance.now() - before);
  } while (!globe.settled);
  return { opened: performance.now() - start, longestGap, drawn: globe.stats.drawn, errors: stage.errors.length };
}`;

const MOVE = `(view) => {
  const times = Array.from({ length: 400 }, (_, frame) => {
    stage.aim({ ...view, slide: frame / 1e4 });
    const before = performance.now();
    stage.globe.update(stage.camera, stage.renderer);
    return performance.now() - before;
  });
  return times.slice(200).reduce((sum, time) => sum + time) / 200;
}`;

/** By the thread's own clock, which stands still while the workers or the server have its core. */
function longestMainThreadTask(trace) {
  const { traceEvents } = JSON.parse(trace.toString());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mainThreads = new Set(traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = traceEvents.filter((event) => event.tdur && mainThreads.has(threadOf(event)));
  return tasks.reduce((longest, { tdur }) => Math.max(longest, tdur / 1000), 0);
}

const outDir = mkdtempSync(join(tmpdir(), 'globe-tiles-'));
const root = fileURLToPath(new URL('../page', import.meta.url));
const settings = { resolve: { alias: sourceAliases }, define: workerSourceDefine() };
await build({ ...settings, root, configFile: false, logLevel: 'error', build: { outDir, emptyOutDir: true } });
const server = await startTileServer({ '/': outDir });
server.route(/([\d.]+)\.glb$/, (side) => squaresGlb([{ side }]));
const browser = await chromium.launch({
  executablePath: findBrowser(),
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
});
try {
  const rows = [];
  const shapes = {
    Quadtree: [deepTree, 300],
    'Flat list': [flatList, 300],
    'Flat list, all in view': [(count) => flatList(count, 1e4), 15_000],
  };
  for (const [shape, [make, range]] of Object.entries(shapes)) {
    for (const tiles of [1000, 100_000]) {
      const bytes = jsonBytes(tilesetOf(make(tiles)));
      server.route(/tileset.json$/, () => bytes);
      const page = await browser.newPage();
      await page.goto(server.url);
      await page.waitForFunction('window.createStage');
      const run = (code, argument) => page.evaluate(`(${code})(${JSON.stringify(argument)})`);
      await run(SET_UP, { ...SITE, range });
      await browser.startTracing(page, { categories: ['toplevel'] });
      const result = await run(OPEN, SITE);
      const longestTask = longestMainThreadTask(await browser.stopTracing());
      const moving = await run(MOVE, { ...SITE, range });
      await page.close();
      if (result.errors > 0) throw new Error(`The ${shape} of ${tiles} tiles did not load.`);
      rows.push({
        Tileset: shape,
        Tiles: tiles,
        'JSON, MB': +(bytes.length / 1e6).toFixed(1),
        Drawn: result.drawn,
        'To settled, ms': Math.round(result.opened),
        'Longest task, CPU ms': Math.round(longestTask),
        'Longest frame gap, ms': Math.round(result.longestGap),
        'Moving frame, ms': +moving.toFixed(2),
      });
    }
  }
  printTable('Frames are planned but not drawn.', rows);
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true, force: true });
}
