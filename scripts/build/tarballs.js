// Fills `tarballs/` afresh, so that it never holds two versions of a package.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../packages.js';
import { packInto } from './pack.js';

const folder = join(repository, 'tarballs');
rmSync(folder, { recursive: true, force: true });
packInto(folder);
