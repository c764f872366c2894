// The engines that we race. They are installed when first needed, and are no dependencies of the project.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PEER_VERSIONS = { cesium: '1.145.0', '3d-tiles-renderer': '0.5.3' };

/** From here a peer finds the project's own three.js. */
const home = fileURLToPath(new URL('../../../node_modules/.cache/bench-peers', import.meta.url));

/** The folder of a peer's package. */
export function installPeer(name) {
  const folder = join(home, 'node_modules', name);
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === PEER_VERSIONS[name]) return folder;
  console.error(`Installing ${Object.keys(PEER_VERSIONS).join(' and ')} in ${home}`);
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'package.json'), JSON.stringify({ private: true, dependencies: PEER_VERSIONS }));
  execSync('npm install --legacy-peer-deps --ignore-scripts --no-audit --no-fund --loglevel=error', {
    cwd: home,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return folder;
}
