import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readSubtree } from '@globe-tiles/core/internal';
import { expect } from 'vitest';
import { describeWithRealData, readRealFile, readRealJson, realDataFolder } from '../support/real-data';
import { TilesetSimulator } from '../support/tileset-simulator';

function openReal(name, entry) {
  const read = (path) =>
    existsSync(join(realDataFolder, '3d-tiles', name, path)) ? readRealFile(`3d-tiles/${name}/${path}`) : null;
  return new TilesetSimulator(read, { entry });
}

/** Loads every file of a tree, whatever any view would want. */
async function countAll(simulator) {
  const counts = { tiles: 0, contents: 0, externalTilesets: 0, subtrees: 0 };
  async function visit(tile) {
    const { role } = tile.description;
    if (role === 'tile' || role === 'root') counts.tiles++;
    for (const load of simulator.tileset.store.loadsOf(tile)) {
      load.pin();
      await simulator.streamer.scheduler.request(load);
      if (load.drawable) counts.contents++;
      else counts[load.root.description.role === 'root' ? 'externalTilesets' : 'subtrees']++;
    }
    await Promise.all(tile.expand().map(visit));
  }
  let isDone = false;
  const done = simulator.tileset.whenPlaced().then(async (root) => (await visit(root), root));
  done.finally(() => (isDone = true)).catch(() => {});
  await simulator.runParked(60, () => isDone);
  return { counts, root: await done };
}

describeWithRealData('tilesets from other producers', (test) => {
  test('have the tiles, files and bounds that an independent reader found', async () => {
    const sets = Object.entries(readRealJson('3d-tiles/expected.json').tilesets);
    for (const [name, want] of sets.flatMap(([name, set]) =>
      [set, ...(set.otherEntries ?? [])].map((each) => [name, each]),
    )) {
      const simulator = openReal(name, want.entry);
      const { counts, root } = await countAll(simulator);
      const { tiles, contents, externalTilesets, subtrees, rootVolume } = want;
      expect({ ...counts, errors: simulator.errors }, name).toEqual({
        tiles,
        contents,
        externalTilesets,
        subtrees,
        errors: [],
      });
      const [x, y, z] = rootVolume.centre;
      const { center } = root.bounds.box;
      const slack = 0.002 + 0.002 * rootVolume.radius;
      expect(Math.hypot(center.x - x, center.y - y, center.z - z), name).toBeLessThan(slack);
      expect(Math.abs(root.bounds.radius - rootVolume.radius), name).toBeLessThan(slack);
    }
  });

  test('a JSON subtree with an external buffer has as many bits set as it says', async () => {
    const read = (path) => readRealFile(`3d-tiles/loose-content/${path}`);
    const files = { buffer: async (uri) => read(uri), schema: async () => undefined };
    const { tiles, contents, children } = await readSubtree(
      read('validSubtree.json'),
      { branching: 4, subtreeLevels: 3 },
      files,
    );
    const bitsIn = (bytes) =>
      [...bytes]
        .map((byte) => byte.toString(2))
        .join('')
        .replaceAll('0', '').length;
    expect([bitsIn(tiles), contents, bitsIn(children)]).toEqual([7, [false], 8]);
  });
});
