import { expect, test } from 'vitest';
import { quadtree, tilesetOf } from '../support/tileset-files';
import { above, TilesetSimulator } from '../support/tileset-simulator';

const [ROOT, QUARTERS] = ['0-0-0', '1-0-0 1-0-1 1-1-0 1-1-1'];
const [FAR, NEAR] = [above(1500), above(900)];

/** The tiles named in `large` are six pieces, of which two fit in a frame. */
function open(large, options = {}) {
  const sent = [];
  const inPieces = (name) => ({
    piecesLeft: 6,
    nextUploadBytes: 400_000,
    uploadNext() {
      sent.push(name);
      if (--this.piecesLeft === 0) this.nextUploadBytes = 0;
    },
  });
  const content = (name) => (large.includes(name) ? inPieces(name) : {});
  const files = { 'tileset.json': tilesetOf(quadtree({ depth: 1 })) };
  const simulator = new TilesetSimulator(files, { content, uploadBudget: 1e6, ...options });
  /** What was on screen in each frame that sent pieces, and how many it sent. */
  async function uploadsAt(pose, most = Infinity) {
    const frames = [];
    for (let frame = 0; frame < 120 && frames.length < most; frame++) {
      await simulator.frame(pose);
      if (sent.length > 0) frames.push([simulator.shown().join(' '), sent.splice(0).length]);
    }
    return frames;
  }
  return { simulator, uploadsAt };
}

test('a parent stays alone on screen until its large children are on the GPU, which share one budget', async () => {
  const { simulator, uploadsAt } = open(['1-0-0', '1-1-1']);
  await simulator.settle(FAR);
  expect(await uploadsAt(NEAR)).toEqual(Array(6).fill([ROOT, 2]));
  expect(simulator.shown().join(' ')).toBe(QUARTERS);
});

test('children stay until their large parent is on the GPU', async () => {
  const { simulator, uploadsAt } = open([ROOT]);
  await uploadsAt(NEAR);
  const root = [...simulator.alive].find(({ name }) => name === ROOT);
  Object.assign(root, { piecesLeft: 6, nextUploadBytes: 400_000 });
  expect(await uploadsAt(FAR)).toEqual(Array(3).fill([QUARTERS, 2]));
  expect(simulator.shown()).toEqual([ROOT]);
});

test('an upload stops when its tile is no longer wanted, and goes on from there', async () => {
  const { simulator, uploadsAt } = open(['1-0-0'], { fadeDuration: 0.2 });
  await simulator.settle(FAR);
  await uploadsAt(NEAR, 1);
  expect(await uploadsAt(FAR)).toEqual([]);
  expect(await uploadsAt(NEAR)).toEqual(Array(2).fill([ROOT, 2]));
  expect(simulator.shown().join(' ')).toBe(QUARTERS);
});
