// Makes applications outside the checkout, by the commands that a user would type.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readManifest, repository } from '../../scripts/packages.js';
import { run, runInNode } from './commands';

const NPM_INSTALL = 'npm install --prefer-offline --no-audit --no-fund';
const PAGES = { webgl: 'webgl.js', webgpu: 'webgpu.js', react: 'react.jsx' };

/** The versions that the checkout is locked to. */
const locked = (...names) =>
  names.map((name) => `${name}@${readManifest(join(repository, 'node_modules', name)).version}`).join(' ');
const REACT = locked('react', 'react-dom', '@react-three/fiber');
const TOOLS = locked('vite', 'typescript', '@types/three', '@types/react');

export const pageOf = (script, head = '') =>
  `<!doctype html>${head}<body><script type="module" src="${script}"></script>`;

function createApplication(folder, rename = (source) => source) {
  mkdirSync(folder);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const sources = join(import.meta.dirname, 'app');
  write('package.json', JSON.stringify({ private: true, type: 'module' }));
  write('favicon.ico', '');
  for (const name of readdirSync(sources)) write(name, rename(readFileSync(join(sources, name), 'utf8')));
  for (const [name, script] of Object.entries(PAGES)) write(`${name}.html`, pageOf(`./${script}`));
}

/** Builds one page into `dist`, and gives what Vite printed. */
function viteBuild(folder, page) {
  cpSync(join(folder, `${page}.html`), join(folder, 'index.html'));
  return run(folder, 'npx vite build');
}

/** Minifying and the hints on size are off: the one takes long, and three.js alone sets off the other. */
const WEBPACK_BUILD = `
  import webpack from 'webpack';
  const output = { path: process.cwd() + '/webpack' };
  const config = { mode: 'production', entry: './webgl.js', output, optimization: { minimize: false }, performance: false };
  webpack(config, (error, stats) => {
    if (error) throw error;
    console.log(JSON.stringify(stats.toJson({ all: false, errors: true, warnings: true })));
  });
`;

export async function installFromTarballs(home) {
  const folder = join(home, 'packed');
  const tarballs = join(repository, 'tarballs');
  createApplication(folder);
  await Promise.all([
    run(repository, 'npm run tarballs'),
    run(folder, `${NPM_INSTALL} ${locked('three')} ${REACT} ${TOOLS} webpack@5.114.1 draco3d@1.5.9`),
  ]);
  const files = readdirSync(tarballs).map((name) => `"${join(tarballs, name)}"`);
  await run(folder, `${NPM_INSTALL} ${files.join(' ')}`);
  const viteOutput = await viteBuild(folder, 'react');
  const webpackStats = await runInNode(folder, WEBPACK_BUILD);
  writeFileSync(join(folder, 'webpack/index.html'), pageOf('./main.js'));
  return { folder, viteOutput, webpackStats };
}

/** Commits the working tree to a repository of its own, so that what is tested is what would be pushed. */
async function snapshot(home) {
  const folder = join(home, 'globe-tiles.git');
  const git = `git --git-dir="${folder}" --work-tree=. -c user.name=test -c user.email=test@example.org`;
  await run(home, `git init --quiet --bare "${folder}"`);
  await run(repository, `${git} add --all && ${git} commit --quiet --no-gpg-sign --no-verify --message=snapshot`);
  return `git+${pathToFileURL(folder)}`;
}

/** `bare` has nothing but that one install. `folder` is a copy, to which React and tools are added afterwards. */
export async function installFromGit(home) {
  const [bare, folder] = [join(home, 'git-bare'), join(home, 'git')];
  createApplication(bare, (source) => source.replace(/@globe-tiles(\/three)?/g, 'globe-tiles'));
  await run(bare, `${NPM_INSTALL} "${await snapshot(home)}"`);
  cpSync(bare, folder, { recursive: true });
  await run(folder, `${NPM_INSTALL} ${REACT} ${TOOLS}`);
  await viteBuild(folder, 'react');
  return { bare, folder };
}
