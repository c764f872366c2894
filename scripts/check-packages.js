// Packs what is built, and puts every tarball through publint and "Are the types wrong?".
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packInto } from './build/pack.js';
import { repository } from './packages.js';

const folder = mkdtempSync(join(tmpdir(), 'globe-tiles-'));

/** Prints a command's output only if it fails. */
function check(command, cwd = import.meta.dirname) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
  if (status === 0) return;
  console.error(`${command}\n${stdout}${stderr}`);
  process.exitCode = 1;
}

packInto(folder);
check(`npm pack --ignore-scripts --pack-destination "${folder}"`, repository);
for (const name of readdirSync(folder)) {
  const tarball = `"${join(folder, name)}"`;
  check(`node_modules/.bin/publint run --strict ${tarball}`);
  // There is no CommonJS build, by design.
  check(`node_modules/.bin/attw ${tarball} --no-definitely-typed --ignore-rules cjs-resolves-to-esm`);
}
rmSync(folder, { recursive: true });
