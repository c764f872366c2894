import { defineConfig } from 'vite';
import { sourceAliases, workerSourceDefine } from '../../scripts/build-settings.js';

export default defineConfig({
  base: './',
  // A missing tile must be a 404. A single-page app would answer it with index.html.
  appType: 'mpa',
  // These two run the packages from source. An application that installs them needs neither.
  resolve: { alias: sourceAliases },
  define: workerSourceDefine(),
});
