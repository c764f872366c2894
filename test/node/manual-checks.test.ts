import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { checkLinks } from '../../scripts/docs/links.js';
import { readPage } from '../../scripts/docs/pages.js';
import { checkSamples } from '../../scripts/docs/samples.js';

const folder = mkdtempSync(join(tmpdir(), 'globe-tiles-'));
afterAll(() => rmSync(folder, { recursive: true }));

function pageOf(name, lines) {
  writeFileSync(join(folder, name), lines.join('\n'));
  return readPage(join(folder, name));
}

const linesOf = (faults) => faults.map(({ line, message }) => `${line}: ${message}`);

test('a wrong sample is reported at its line of the page', () => {
  const page = pageOf('samples.md', [
    '```ts',
    "scene.add(new GlobeTiles({ shading: 'lit' }));",
    'globe.maxScreenError = 1;',
    '```',
    '```ts',
    "import { GlobeTiles } from '@globe-tiles/three';",
    'new GlobeTiles({ terrain: earthTerrain() });',
    '```',
    '```ts',
    "import { clamp } from '@globe-tiles/core/internal';",
    '```',
    '```tsx',
    '<Canvas><GlobeTiles maxTiles={9} /></Canvas>;',
    '<GlobeTiles maxTiles="9" />;',
    '```',
  ]);
  expect(linesOf(checkSamples([page]))).toEqual([
    expect.stringMatching(/^3: Property 'maxScreenError' does not exist/),
    expect.stringMatching(/^7: Cannot find name 'earthTerrain'/),
    '10: @globe-tiles/core/internal is not public.',
    "14: Type 'string' is not assignable to type 'number'.",
  ]);
});

test('a link must lead to a file, and to a heading in it', () => {
  pageOf('other page.md', ['# `heightAt()`, and more', '```sh', '# not a heading', '```']);
  const page = pageOf('links.md', [
    '# Top',
    '[a](#top) [b](other%20page.md#heightat-and-more) [c](https://example.org/gone.md) `[d](gone.md)`',
    '[e](other%20page.md#not-a-heading)',
    '![f](gone.png)',
  ]);
  expect(linesOf(checkLinks([page]))).toEqual([
    '3: other%20page.md#not-a-heading leads to no heading.',
    '4: gone.png leads to no file.',
  ]);
});
