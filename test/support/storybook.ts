import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { readPicture, useBrowser } from './browser';
import { holdDraws, setDrawing } from './drawing';
import { startTileServer } from './tile-server';

export const EXAMPLES = fileURLToPath(new URL('../../examples/', import.meta.url));
const NOT_LOOPBACK = /^(https?|wss?):\/\/(?!127\.0\.0\.1[:/])/;
const TOLERATED = [
  // Every canvas of React-Three-Fiber 9 makes one.
  'THREE.Clock: This module has been deprecated',
  // Storybook's own toolbar.
  "The 'ariaLabel' prop on 'PopoverProvider'",
];

async function buildStorybook(folder) {
  const require = createRequire(EXAMPLES);
  const manifest = require.resolve('storybook/package.json');
  const command = [join(dirname(manifest), require(manifest).bin), 'build', '--quiet', '--output-dir', folder];
  // Vitest's own NODE_ENV would make it a development build.
  await promisify(execFile)(process.execPath, command, {
    cwd: EXAMPLES,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return Object.values(JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).entries);
}

/** Runs in the page. `liveGpus()` gives a number for each WebGPU device and WebGL context that is still alive. */
function watchGpus() {
  const gpus = new Map();
  const { requestDevice } = GPUAdapter.prototype;
  GPUAdapter.prototype.requestDevice = async function (...values) {
    const device = await requestDevice.apply(this, values);
    let isLost = false;
    void device.lost.then(() => (isLost = true));
    gpus.set(device, () => isLost);
    return device;
  };
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...values) {
    const context = getContext.call(this, kind, ...values);
    if (kind === 'webgl2') gpus.set(context, () => context.isContextLost());
    return context;
  };
  window.liveGpus = () => [...gpus.values()].flatMap((isLost, number) => (isLost() ? [] : [number]));
}

/**
 * Builds the Storybook and serves it. A test fails if a page throws, logs an error or a warning, or asks for anything
 * beyond loopback. Pages outlive their test, so that one story can follow another as it does for a visitor.
 */
export async function useStorybook() {
  const lab = useBrowser();
  const folder = mkdtempSync(join(tmpdir(), 'globe-tiles-storybook-'));
  const problems = [];
  let server;

  beforeAll(async () => void (server = await startTileServer({ '/': folder })));
  afterEach(() => {
    const missing = server.requests.splice(0).filter(({ status }) => status >= 400);
    expect([...problems.splice(0), ...missing.map(({ path }) => `Not found: ${path}`)]).toEqual([]);
  });
  afterAll(async () => {
    await server?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function openPage(path, viewport) {
    const page = await lab.browser.newPage({ viewport, reducedMotion: 'reduce' });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      const [type, text] = [message.type(), message.text()];
      if (type === 'error' || (type === 'warning' && !TOLERATED.some((each) => text.includes(each))))
        problems.push(text);
    });
    await page.context().route(NOT_LOOPBACK, (route) => {
      problems.push(`A request for ${route.request().url()}`);
      return route.abort();
    });
    await page.addInitScript(watchGpus);
    await page.addInitScript(holdDraws);
    await page.goto(server.url + path);
    return page;
  }

  /** The canvas of the Storybook with nothing round it, driven by the messages that its sidebar and controls send. */
  async function openPreview(viewport) {
    const page = await openPage('/iframe.html', viewport);
    await page.evaluate(() => window.__STORYBOOK_PREVIEW__.ready());
    let storyId;

    const send = (type, message) =>
      page.evaluate(
        async ([type, message]) => {
          const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
          await new Promise((resolve) => (channel.once('storyFinished', resolve), channel.emit(type, message)));
          await new Promise(requestAnimationFrame);
        },
        [type, message],
      );
    const settle = () => page.waitForFunction(() => document.querySelector('[aria-busy=false]'));

    return {
      page,
      settle,
      liveGpus: () => page.evaluate('liveGpus()'),
      source: () => page.evaluate('__STORYBOOK_PREVIEW__.currentRender.story.parameters.docs.source.code'),
      async open(id) {
        await setDrawing(page, false);
        await send('setCurrentStory', { storyId: (storyId = id), viewMode: 'story' });
      },
      setGlobals: (globals) => send('updateGlobals', { globals }),
      setArgs: (updatedArgs) => send('updateStoryArgs', { storyId, updatedArgs }),
      async picture(name) {
        await settle();
        const wasDrawing = await page.evaluate('window.isDrawing');
        await setDrawing(page, true);
        // An update that changes nothing asks for a frame.
        await this.setArgs({});
        await settle();
        const style = 'header, footer, .globe-tiles-attribution { visibility: hidden }';
        const png = await page.screenshot({ style });
        await setDrawing(page, wasDrawing);
        return readPicture(png, name);
      },
    };
  }

  return { stories: await buildStorybook(folder), openPage, openPreview };
}
