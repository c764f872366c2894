// Builds each package's `dist`, and the repository's own. It needs only the root's dependencies, from any installer.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packages, repository } from '../packages.js';
import { writeDeclarations } from './declarations.js';
import { assembleRootPackage } from './root-package.js';

const NOTICES = 'THIRD-PARTY-NOTICES.md';
const HOLD_OTHERS_CODE = ['streaming', 'three'];

for (const folder of [repository, ...packages.map((each) => each.folder)]) {
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
}

// The JavaScript is built on another core while this one writes the declarations.
const cli = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js');
const tsup = spawn(process.execPath, [cli], { cwd: repository, stdio: 'inherit' });
writeDeclarations();
const [status] = await once(tsup, 'exit');
if (status !== 0) process.exit(1);

assembleRootPackage();
for (const name of HOLD_OTHERS_CODE) {
  copyFileSync(join(repository, NOTICES), join(repository, 'packages', name, 'dist', NOTICES));
}
