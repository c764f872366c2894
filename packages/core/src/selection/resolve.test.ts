import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NOT_WANTED, resolve } from './resolve';
import { Selection } from './select';

// A tile is its path from the root, such as '031', so an ancestor is a prefix. The ground is the deepest level.
const DEPTH = 3;
const childrenOf = (tile) => [...'0123'].map((quadrant) => tile + quadrant);
const allUnder = (tile) => [tile, ...(tile.length < DEPTH ? childrenOf(tile).flatMap(allUnder) : [])];
const TILES = allUnder('');
const GROUND = TILES.filter((tile) => tile.length === DEPTH);

const anyTiles = fc
  .integer({ min: 1, max: 9 })
  .chain((tenths) =>
    fc
      .array(fc.noBias(fc.nat(9)), { minLength: TILES.length, maxLength: TILES.length })
      .map((rolls) => TILES.filter((_, index) => rolls[index] < tenths)),
  );
const partitionUnder = (tile, split) =>
  tile.length < DEPTH && split.includes(tile)
    ? childrenOf(tile).flatMap((child) => partitionUnder(child, split))
    : [tile];
const anyPartition = anyTiles.map((split) => partitionUnder('', ['', ...split]));

function drawnFor({ wanted, last = [], loaded = [], complete = loaded, visible = GROUND }) {
  const isVisible = (tile) => visible.some((ground) => ground.startsWith(tile));
  const selection = new Selection();
  (function visit(tile) {
    if (!isVisible(tile)) return;
    const index = selection.count++;
    selection.tiles[index] = tile;
    selection.isWanted[index] = wanted.includes(tile);
    if (!wanted.includes(tile)) childrenOf(tile).forEach(visit);
    selection.end[index] = selection.count;
  })('');

  const drawn = [];
  const residency = {
    hasContent: (tile) => loaded.includes(tile),
    isComplete: (index) => [loaded, complete].every((list) => list.includes(selection.tiles[index])),
    wasRefined: (tile) => last.some((shown) => shown !== tile && shown.startsWith(tile)),
    visibleChildren: (tile) => childrenOf(tile).filter(isVisible),
  };
  resolve(selection, residency, (tile, index) => {
    expect(index).toBe(wanted.includes(tile) ? selection.tiles.indexOf(tile) : NOT_WANTED);
    drawn.push(tile);
  });
  return drawn;
}

const anyFrame = fc.record({
  wanted: anyPartition,
  // The last frame had another view, so it left some ground out.
  last: fc.tuple(anyPartition, anyTiles).map(([tiles, seen]) => tiles.filter((tile) => seen.includes(tile))),
  loaded: anyTiles,
  complete: anyTiles,
  visible: anyTiles.map((tiles) => tiles.filter((tile) => tile.length === DEPTH)),
});
const over = (ground, tiles) => tiles.filter((tile) => ground.startsWith(tile));

test('the drawn tiles cover the visible ground exactly once, and lose no detail that is wanted', () => {
  fc.assert(
    fc.property(anyFrame, (frame) => {
      const drawn = drawnFor(frame);
      expect(frame.visible.filter((ground) => over(ground, drawn).length !== 1)).toEqual([]);
      for (const ground of frame.visible) {
        const [[shown], [wanted], [before = '']] = [drawn, frame.wanted, frame.last].map((tiles) =>
          over(ground, tiles),
        );
        expect(shown.length).toBeGreaterThanOrEqual(Math.min(wanted.length, before.length));
        if (frame.loaded.includes(wanted) && frame.complete.includes(wanted)) expect(shown).toBe(wanted);
      }
    }),
    { numRuns: 500 },
  );
});

test('a parent is drawn whole until one of its children arrives', () => {
  const wanted = childrenOf('');
  expect(drawnFor({ wanted, loaded: [''] })).toEqual(['']);
  expect(drawnFor({ wanted, loaded: ['', '2'] })).toEqual(wanted);
});

test('children stay until all of the wanted parent is there', () => {
  const frame = { wanted: [''], last: childrenOf(''), loaded: ['', ...childrenOf('')] };
  expect(drawnFor({ ...frame, complete: [] })).toEqual(childrenOf(''));
  expect(drawnFor(frame)).toEqual(['']);
});
