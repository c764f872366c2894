import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Vitest's global set-up: one folder for all test files of a run, as `inject('scratchFolder')`. */
export default function setup(project) {
  const empty = (folder) => rmSync(folder, { recursive: true, force: true });
  const folder = mkdtempSync(join(tmpdir(), 'globe-tiles-'));
  project.provide('scratchFolder', folder);
  project.onTestsRerun(() => empty(folder));
  return () => empty(folder);
}
