import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface DebianFile {
  packageName: string;
  path: string;
  /** The readers know each file's layout and not its format, so any other version is refused. */
  sha256: string;
}

const CACHE = join(tmpdir(), 'globe-tiles-bake');

/** Reads a file of a Debian package, which is downloaded and unpacked once, not installed. */
export function readDebianFile({ packageName, path, sha256 }: DebianFile): Buffer {
  const folder = join(CACHE, packageName);
  if (!existsSync(folder)) unpack(packageName, folder);
  const bytes = readFileSync(join(folder, path));
  const actual = createHash('sha256').update(bytes).digest('hex');
  if (actual !== sha256) {
    throw new Error(`${join(folder, path)} has SHA-256 ${actual}, but Debian 12's copy has ${sha256}.`);
  }
  return bytes;
}

function unpack(packageName: string, folder: string): void {
  mkdirSync(CACHE, { recursive: true });
  const cwd = mkdtempSync(join(CACHE, 'download-'));
  try {
    execFileSync('apt-get', ['download', packageName], { cwd, stdio: 'inherit' });
    execFileSync('dpkg-deb', ['--extract', readdirSync(cwd)[0], 'unpacked'], { cwd, stdio: 'inherit' });
    renameSync(join(cwd, 'unpacked'), folder);
  } catch (cause) {
    throw new Error(`Could not fetch ${packageName}. Baking needs Debian 12, after \`apt-get update\`.`, { cause });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
