import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { sourceAliases, workerSourceDefine } from '../../scripts/build-settings.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const demos = readdirSync(here('demos')).map((name) => here(`demos/${name}/index.html`));

export default defineConfig({
  base: './',
  // A missing tile must be a 404. A single-page app would answer it with index.html.
  appType: 'mpa',
  build: { rolldownOptions: { input: [here('index.html'), ...demos.filter(existsSync)] } },
  // These two run the packages from source. An application that installs them needs neither.
  resolve: { alias: sourceAliases },
  define: workerSourceDefine(),
});
