import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readPage } from '../../scripts/docs/pages.js';
import { entryPoints, packages, repository } from '../../scripts/packages.js';
import { useBrowser } from '../support/browser';
import { startTileServer } from '../support/tile-server';
import { installFromGit, installFromTarballs, pageOf } from './applications';
import { run, runInNode, startViteDev } from './commands';
import { dracoTile, tilesetOf } from './draco-tile';
import { expectGlobe } from './visit';

const home = realpathSync(mkdtempSync(join(tmpdir(), 'globe-tiles-')));
const servers = [];
let packed, git, otherOrigin;

async function serve(folders) {
  servers.push(await startTileServer(folders));
  return servers.at(-1);
}

const documented = (language) =>
  readPage(join(repository, 'docs/install.md')).blocks.find((block) => block.language === language).code;

function compile(folder, module, resolution) {
  const options = `--strict --skipLibCheck --jsx react-jsx --target es2022 --module ${module}`;
  return run(folder, `npx tsc --noEmit ${options} --moduleResolution ${resolution} typed.tsx`);
}

beforeAll(async () => {
  // Both are awaited even if one fails, so that nothing still writes to the folder when it is removed.
  const installs = [installFromTarballs(home), installFromGit(home)];
  await Promise.allSettled(installs);
  [packed, git] = await Promise.all(installs);

  const tile = await dracoTile(packed.folder);
  otherOrigin = await serve({ '/node_modules/': join(packed.folder, 'node_modules'), '/git/': git.bare });
  otherOrigin.route(/^\/tileset.json$/, () => tilesetOf('draco.glb'));
  otherOrigin.route(/^\/draco.glb$/, () => tile);
});

afterAll(async () => {
  await Promise.all(servers.map((server) => server.close()));
  rmSync(home, { recursive: true, force: true, maxRetries: 3 });
});

/** Serves the application's own files, under the manual's policy, with an import map that points at the other origin. */
async function serveWithImportMap(folder, script, importMap) {
  const site = await serve({ '/': folder });
  const policy = documented('text')
    .replace('script-src', `script-src 'nonce-map' ${otherOrigin.url}`)
    .replace('connect-src', `connect-src ${otherOrigin.url}`);
  const head = importMap.replace('<script', '<script nonce="map"').replaceAll('": "/', `": "${otherOrigin.url}/`);
  const headers = { 'content-type': 'text/html', 'content-security-policy': policy };
  site.route(/^\/$/, () => ({ headers, body: pageOf(script, head) }));
  return `${site.url}/`;
}

describe.concurrent('with no browser', () => {
  test('each tarball has a README, a licence, its types and their sources, and no tests', () => {
    for (const { name, manifest } of packages) {
      const folder = join(packed.folder, 'node_modules', manifest.name);
      const files = readdirSync(folder, { recursive: true });
      expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE', join('dist', 'index.d.ts')]));
      expect(files.filter((file) => /^dist.*\.test\./.test(file))).toEqual([]);
      if (name === 'earth') continue;
      const map = JSON.parse(readFileSync(join(folder, 'dist/index.js.map'), 'utf8'));
      expect(map.sourcesContent).toEqual([readFileSync(join(repository, 'packages', name, 'src/index.ts'), 'utf8')]);
    }
    for (const notices of ['three/dist', 'streaming/dist']) {
      expect(readdirSync(join(packed.folder, 'node_modules/@globe-tiles', notices))).toContain(
        'THIRD-PARTY-NOTICES.md',
      );
    }
  });

  test('the React entry point is marked for the client', () => {
    for (const dist of [
      join(packed.folder, 'node_modules/@globe-tiles/react/dist'),
      join(git.bare, 'node_modules/globe-tiles/dist/react'),
    ]) {
      expect(readFileSync(join(dist, 'index.js'), 'utf8')).toMatch(/^["']use client["']/);
    }
  });

  test('a git install brings three, and neither React nor an unpublished package', () => {
    const has = (name) => existsSync(join(git.bare, 'node_modules', name));
    expect(['three', 'globe-tiles/THIRD-PARTY-NOTICES.md'].filter(has)).toHaveLength(2);
    expect(['react', '@react-three', '@globe-tiles'].filter(has)).toEqual([]);
  });

  test('a git install gives the height of Tibet in Node, and the process ends', async () => {
    const [height] = await runInNode(
      git.bare,
      `import { GlobeTiles } from 'globe-tiles';
       console.log(JSON.stringify(await new GlobeTiles().sampleHeights([{ lon: 88, lat: 33 }])));`,
    );
    // The Changtang plateau.
    expect(height).toBeGreaterThan(4500);
    expect(height).toBeLessThan(5500);
  });

  test('globe-tiles exports what the packages do, with one copy of each class', async () => {
    const namesIn = (folder, specifiers) =>
      runInNode(
        folder,
        `const modules = await Promise.all(${JSON.stringify(specifiers)}.map((name) => import(name)));
         if (modules[0].Ellipsoid !== modules[1].Ellipsoid) throw new Error('There are two copies.');
         console.log(JSON.stringify(modules.map(Object.keys)));`,
      );
    const names = ['@globe-tiles/three', '@globe-tiles/core', '@globe-tiles/three/tsl', '@globe-tiles/react'];
    const others = entryPoints.map(({ specifier }) => specifier).filter((specifier) => !names.includes(specifier));
    const [fromGit, fromTarballs] = await Promise.all([
      namesIn(git.folder, ['globe-tiles', 'globe-tiles/core', 'globe-tiles/tsl', 'globe-tiles/react']),
      namesIn(packed.folder, [...names, ...others]),
    ]);
    expect(fromGit[0]).toContain('GlobeTiles');
    expect(fromGit).toEqual(fromTarballs.slice(0, names.length));
  });

  test('the types hold in an application, from either install', async () => {
    const outputs = [compile(packed.folder, 'esnext', 'bundler'), compile(git.folder, 'nodenext', 'nodenext')];
    expect(await Promise.all(outputs)).toEqual(['', '']);
  });
});

describe('the globe draws', () => {
  const chromium = useBrowser();

  function look(name, url, more) {
    return expectGlobe(chromium.browser, url, { name, tileset: `${otherOrigin.url}/tileset.json`, ...more });
  }

  const lookInFolder = async (name, folder) => look(name, `${(await serve({ '/': folder })).url}/`);

  describe('from the tarballs', () => {
    test('under Vite dev, with WebGPURenderer and /tsl', async () => {
      const vite = await startViteDev(packed.folder);
      servers.push(vite);
      await look('vite-dev', `${vite.url}/webgpu.html`, { sea: 'yellow' });
      expect(vite.output).not.toMatch(/warn|error|reloading/i);
    });

    test('built by Vite, with /react', async () => {
      // With no React plugin, Vite remarks on the 'use client' of any library. Nothing else may name us.
      const output = packed.viteOutput.replace(/\[MODULE_LEVEL_DIRECTIVE].*\n.*/, '');
      expect(output).not.toMatch(/globe-tiles|externalized/);
      await lookInFolder('vite-build', join(packed.folder, 'dist'));
    });

    test('built by webpack, with WebGLRenderer', async () => {
      expect(packed.webpackStats).toEqual({ errors: [], warnings: [] });
      await lookInFolder('webpack', join(packed.folder, 'webpack'));
    });

    test("by the manual's import map and policy, from a second origin, with WebGPURenderer and /tsl", async () => {
      const url = await serveWithImportMap(packed.folder, '/webgpu.js', documented('html'));
      await look('import-map', url, { sea: 'yellow' });
    });
  });

  describe('from a git install', () => {
    test('built by Vite, with /react', () => lookInFolder('git-react', join(git.folder, 'dist')));

    test('by an import map of three entries, with WebGLRenderer', async () => {
      const imports = {
        three: '/git/node_modules/three/build/three.module.js',
        'three/addons/': '/git/node_modules/three/examples/jsm/',
        'globe-tiles': '/git/node_modules/globe-tiles/dist/three/standalone/index.js',
      };
      const importMap = `<script type="importmap">${JSON.stringify({ imports }, null, 2)}</script>`;
      await look('git-import-map', await serveWithImportMap(git.bare, '/webgl.js', importMap));
    });
  });
});
