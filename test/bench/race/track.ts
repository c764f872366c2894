// The browser and the servers that a race runs on.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { sourceAliases, workerSourceDefine } from '../../../scripts/build-settings.js';
import { findBrowser } from '../../../scripts/find-browser.js';
import { realDataFolder } from '../../support/real-data';
import { startTileServer } from '../../support/tile-server';
import { startCdn } from '../support/cdn';
import { installPeer } from '../support/peers';
import { sum } from '../support/report';

export const SCREEN = { width: 1280, height: 720, fov: 60 };

const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  ...(process.platform === 'linux' ? ['--enable-features=Vulkan', '--use-vulkan=swiftshader'] : []),
  '--ignore-certificate-errors',
  // No engine can reach anything but the race's own server.
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** It is not minified, so that profiles have names. */
function buildPage(outDir) {
  const peer = join(installPeer('3d-tiles-renderer'), 'build');
  const alias = [
    ...sourceAliases,
    { find: /^3d-tiles-renderer$/, replacement: join(peer, 'index.js') },
    { find: /^3d-tiles-renderer\/plugins$/, replacement: join(peer, 'index.plugins.js') },
  ];
  return build({
    root: fileURLToPath(new URL('page', import.meta.url)),
    base: '/app/',
    configFile: false,
    logLevel: 'error',
    resolve: { alias, dedupe: ['three'] },
    define: workerSourceDefine(),
    build: { outDir, emptyOutDir: true, minify: false },
  });
}

export async function openTrack() {
  const folder = mkdtempSync(join(tmpdir(), 'globe-tiles-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  await buildPage(join(folder, 'app'));
  const origin = await startTileServer({
    '/app/cesium/': join(installPeer('cesium'), 'Build', 'Cesium'),
    '/app/': join(folder, 'app'),
    '/data/': realDataFolder,
  });
  const cdn = await startCdn(origin.url, folder);
  const browser = await chromium.launch({ executablePath: findBrowser(), args: FLAGS });
  const browserTools = await browser.newBrowserCDPSession();

  /** Gives `drive` a fresh page with an engine on board. An error in the page voids the run. */
  async function withEngine(settings, drive) {
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`${cdn.url}/app/`);
    // As text, since Playwright's own way of passing hundreds of poses would show in the page's CPU time.
    const call = (method, argument) => page.evaluate(`pilot.${method}(${JSON.stringify(argument) ?? ''})`);
    await call('board', { ...SCREEN, ...settings });
    cdn.requests = [];
    const result = await drive(call, await page.context().newCDPSession(page));
    await page.close();
    if (errors.length > 0) throw new Error(`${settings.name}: ${errors[0]}`);
    return result;
  }

  /** Milliseconds so far, of every thread of the processes of a type. */
  async function processCpu(type) {
    const { processInfo } = await browserTools.send('SystemInfo.getProcessInfo');
    return sum(processInfo.filter((each) => each.type === type).map(({ cpuTime }) => 1000 * cpuTime));
  }

  async function close() {
    await browser.close();
    cdn.close();
    await origin.close();
  }

  return { origin, cdn, version: browser.version(), withEngine, processCpu, close };
}
