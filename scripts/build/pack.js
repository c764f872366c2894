import { execSync } from 'node:child_process';
import { readManifest, repository } from '../packages.js';

/** Makes a tarball of each built package. Only pnpm turns `workspace:` ranges into versions. */
export function packInto(folder) {
  const pnpm = `npx --yes ${readManifest(repository).packageManager}`;
  execSync(`${pnpm} --recursive --filter "./packages/*" pack --pack-destination "${folder}"`, { cwd: repository });
}
