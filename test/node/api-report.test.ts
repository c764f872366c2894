import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { reportOf } from '../../scripts/api/report.js';
import { faultsOf } from '../../scripts/api/rules.js';
import { readSurface } from '../../scripts/api/surface.js';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'globe-tiles-')));
afterAll(() => rmSync(folder, { recursive: true }));

const FILES = {
  'package.json': '{ "type": "module" }',
  'index.d.ts': `export { Lamp, type LampOptions, type Socket, plug as connect } from './lamp.js';`,
  'internal.d.ts': `export type { Wire, Fuse } from './parts.js';`,
  'lamp.d.ts': `
    import type { Wire } from './parts.js';
    /** A lamp. */
    export declare class Lamp {
      #private;
      private secret;
      constructor(options: LampOptions);
      protected rewire(wire: Wire): void;
    }
    /** Its options. */
    export interface LampOptions {
      /** Documented. */
      bulb?: import('./parts.js').Bulb;
      shade?: string;
    }
    /** A socket. */
    export declare class Socket {}
    export declare function plug(socket: Socket): Missing;`,
  'parts.d.ts': `
    export interface Bulb { filament: Filament }
    export interface Filament { ohms: number }
    export interface Wire { gauge: number }
    export interface Fuse { amps: number }`,
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

const { entries, diagnostics } = readSurface(folder, [
  { specifier: 'lamps', types: join(folder, 'index.d.ts'), isInternal: false },
  { specifier: 'lamps/internal', types: join(folder, 'internal.d.ts'), isInternal: true },
]);

test('a report holds all that can be reached, however deep, and how each name is exported', () => {
  expect(entries).toHaveLength(1);
  const report = reportOf(entries[0]);
  for (const text of ['ohms: number', 'protected rewire', 'export { plug as connect }', 'export type { Socket }']) {
    expect(report).toContain(text);
  }
  expect(report).not.toMatch(/secret|#private|Fuse|Documented|parts\.js/);
});

test('missing TSDoc, a leaked internal type and a broken declaration are faults', () => {
  expect(faultsOf(entries[0])).toEqual([
    'connect has no TSDoc.',
    'LampOptions.shade has no TSDoc.',
    'Lamp leaks Wire, which only lamps/internal exports.',
  ]);
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual(["Cannot find name 'Missing'."]);
});
