// Makes sure that the browser tests have a Chromium: the system's, Debian's package, or Playwright's download.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './find-browser.js';

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' });

if (!findBrowser() && process.platform === 'linux' && process.getuid() === 0) {
  run('grep -qx ID=debian /etc/os-release && apt-get update -qq && apt-get install -y -qq chromium');
}
if (!findBrowser()) run('npx --no-install playwright-core install --no-shell chromium');
if (!findBrowser()) {
  console.error('No Chromium could be found or installed. Install Chrome or Chromium, or set CHROME_PATH.');
  process.exit(1);
}
