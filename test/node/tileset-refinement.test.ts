import { describe, expect, test } from 'vitest';
import { box, quadtree, tilesetOf } from '../support/tileset-files';
import { above, TilesetSimulator } from '../support/tileset-simulator';

const open = (root, files = {}, options = {}) =>
  new TilesetSimulator({ 'tileset.json': tilesetOf(root), ...files }, options);
const tile = (name, geometricError, children = [], more = {}) => ({
  boundingVolume: box(0, 0, 0, 10, 10, 0),
  geometricError,
  content: name && { uri: name.includes('.') ? name : `${name}.glb` },
  children,
  ...more,
});
const QUARTERS = ['1-0-0', '1-0-1', '1-1-0', '1-1-1'];

async function shownFrom(simulator, pose) {
  await simulator.settle(pose);
  return simulator.shown();
}

describe('which tiles are drawn', () => {
  test('REPLACE swaps a tile for its children where its error passes 16 px', async () => {
    const simulator = open(quadtree({ depth: 1 }));
    // 32 m × 512 px ÷ 1024 m, and the box is 1 m high.
    expect(await shownFrom(simulator, above(1026))).toEqual(['0-0-0']);
    expect(await shownFrom(simulator, above(1024))).toEqual(QUARTERS);
    simulator.tileset.maxScreenSpaceError = 17;
    expect(await shownFrom(simulator, above(1024))).toEqual(['0-0-0']);
  });

  test('ADD draws both, and leaves out a child at whose distance the parent is fine', async () => {
    const far = tile('far', 0, [], { boundingVolume: box(0, 0, -400, 1) });
    const root = tile('root', 10, [tile('near', 0), far], { refine: 'ADD', boundingVolume: box(0, 0, -250, 250) });
    expect(await shownFrom(open(root), above(100))).toEqual(['near', 'root']);
  });

  test("the tileset's own error decides whether the root is drawn", async () => {
    const files = { 'tileset.json': tilesetOf(tile('root', 0), { geometricError: 10 }) };
    expect(await shownFrom(new TilesetSimulator(files), above(321))).toEqual([]);
    expect(await shownFrom(new TilesetSimulator(files), above(319))).toEqual(['root']);
  });

  test('a transform scales errors and moves boxes, through an external tileset too', async () => {
    const double = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 5000, 0, 0, 1];
    const inner = tile('coarse', 1, [tile('fine', 0)], { transform: double });
    const simulator = open(
      tile('inner.json', 0, [], { transform: double, boundingVolume: box(5000, 0, 0, 20, 20, 0) }),
      {
        'inner.json': tilesetOf(inner),
      },
    );
    expect(await shownFrom(simulator, above(129, 15_000))).toEqual(['coarse']);
    expect(await shownFrom(simulator, above(127, 15_000))).toEqual(['fine']);
    expect(await shownFrom(simulator, above(127))).toEqual([]);
  });

  test('an empty tile is looked through unless its error is smaller than that of its parent', async () => {
    const tree = (error) =>
      tile('root', 10, [tile(undefined, error, [tile('leaf', 0)], { boundingVolume: box(0, 0, -90, 1) })]);
    expect(await shownFrom(open(tree(10)), above(300))).toEqual(['leaf']);
    expect(await shownFrom(open(tree(0)), above(300))).toEqual(['leaf']);
    expect(await shownFrom(open(tree(1)), above(300))).toEqual([]);
  });

  test("it is never blank where a child's error is larger than its parent's", async () => {
    const simulator = open(tile('root', 4, [tile('a', 40, [tile(undefined, 100, [tile('b', 1, [tile('c', 0)])])])]));
    await simulator.settle(above(5000));
    simulator.onFrame = () => expect(simulator.shown()).toHaveLength(1);
    for (let height = 5000; height > 2; height *= 0.9) await simulator.frame(above(height));
    expect(await shownFrom(simulator, above(2))).toEqual(['c']);
    for (let height = 2; height < 5000; height *= 1.1) await simulator.frame(above(height));
  });

  test('all the contents of a tile are drawn, in either spelling', async () => {
    const contents = [{ uri: 'a.glb' }, { uri: 'b.glb' }];
    const extensions = { '3DTILES_multiple_contents': { contents } };
    for (const more of [{ contents }, { extensions }]) {
      expect(await shownFrom(open(tile(undefined, 0, [], more)), above(50))).toEqual(['a', 'b']);
    }
  });

  test('a mesh is drawn beside an external tileset of the same tile', async () => {
    const root = tile(undefined, 0, [], { contents: [{ uri: 'a.glb' }, { uri: 'more' }] });
    expect(await shownFrom(open(root, { more: tilesetOf(tile('b', 0)) }), above(50))).toEqual(['a', 'b']);
  });

  test('a content volume culls the content and not the children', async () => {
    const content = { uri: 'root.glb', boundingVolume: box(900, 0, 0, 1) };
    const simulator = open(
      tile(undefined, 50, [tile('child', 0)], { content, refine: 'ADD', boundingVolume: box(0, 0, 0, 1000, 10, 1) }),
    );
    expect(await shownFrom(simulator, above(100))).toEqual(['child']);
    expect(simulator.requested(/root/)).toEqual([]);
    expect(await shownFrom(simulator, above(100, 900))).toEqual(['root']);
  });

  test.each([
    ['ADD', ['room', 'root']],
    ['REPLACE', ['room']],
  ])('under %s, a tile loads only from inside its viewer request volume', async (refine, inside) => {
    const room = tile('room', 0, [], { viewerRequestVolume: { sphere: [0, 0, 0, 30] } });
    const simulator = open(tile('root', 100, [room], { refine }));
    // This corner is inside the box around the sphere.
    expect(await shownFrom(simulator, above(25, 20))).toEqual(['root']);
    expect(simulator.requested(/room/)).toEqual([]);
    expect(await shownFrom(simulator, above(25))).toEqual(inside);
  });

  test('an orthographic camera gains a level when it zooms, and none when it nears', async () => {
    const simulator = open(quadtree({ depth: 3 }));
    const levels = async (height, width) =>
      new Set((await shownFrom(simulator, { ...above(height), width })).map((name) => name[0]));
    expect(await levels(5000, 1100)).toEqual(new Set('1'));
    expect(await levels(50, 1100)).toEqual(new Set('1'));
    expect(await levels(5000, 550)).toEqual(new Set('2'));
  });

  test('of thousands of siblings, only those in view are made, and all of those are drawn', async () => {
    const children = Array.from({ length: 10_000 }, (_, index) =>
      tile(`${index % 100},${Math.floor(index / 100)}`, 0, [], {
        boundingVolume: box(10 * (index % 100), 10 * Math.floor(index / 100), 0, 1),
      }),
    );
    const transform = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 7000, 0, 0, 1];
    const simulator = open(
      tile(undefined, 100, children, { transform, boundingVolume: box(500, 500, 0, 510, 510, 1) }),
    );
    const inView = [49, 50, 51].flatMap((x) => [29, 30, 31].map((y) => `${x},${y}`));
    expect(await shownFrom(simulator, above(15, 7500, 300))).toEqual(inView);
    const made = (each) => 1 + (each.children ?? []).reduce((sum, child) => sum + made(child), 0);
    expect(made(await simulator.tileset.whenPlaced())).toBeLessThan(400);
  });
});

describe('while tiles load', () => {
  test('a mesh stays until all four meshes behind an external tileset have arrived', async () => {
    const inner = { ...quadtree({ depth: 1 }), content: undefined };
    const { boundingVolume } = inner;
    const root = tile('first', 32, [tile('inner.json', 32, [], { boundingVolume })], { boundingVolume });
    const simulator = open(root, { 'inner.json': tilesetOf(inner) });
    simulator.network.latency = ({ path }) => 0.04 + 2 * (QUARTERS.indexOf(path.slice(0, 5)) + 1);
    const pictures = new Set();
    simulator.onFrame = () => pictures.add(simulator.shown().join());
    await simulator.settle(above(700));
    expect([...pictures]).toEqual(['', 'first', QUARTERS.join()]);
  });

  test('it goes straight for the wanted level, with few ancestors', async () => {
    const simulator = open(quadtree({ depth: 6 }));
    await simulator.settle(above(6, 8, 8));
    expect(simulator.requested(/glb/).sort()).toEqual(['0-0-0.glb', '3-4-4.glb', '6-32-32.glb']);
    expect(new Set(simulator.network.requests.slice(1).map(({ at }) => at)).size).toBe(1);
  });

  test('on the way out, fine tiles stay until the coarser one has arrived', async () => {
    const simulator = open(quadtree({ depth: 2 }));
    await simulator.settle({ ...above(100, 256, 256), width: 500 });
    const pictures = new Set();
    simulator.onFrame = () => pictures.add(simulator.shown().join());
    simulator.tileset.maxScreenSpaceError = 40;
    await simulator.settle({ ...above(100, 256, 256), width: 500 });
    expect([...pictures]).toEqual(['2-2-2,2-2-3,2-3-2,2-3-3', '1-1-1']);
  });

  test('a turn of the camera opens no hole and loses no detail', async () => {
    const simulator = open(quadtree({ depth: 1 }));
    await simulator.settle(above(100, 200, 200));
    await simulator.frame(above(100, 50, 200));
    expect(simulator.shown()).toEqual(['0-0-0', '1-1-1']);
    expect([...simulator.looks].filter(([, look]) => look.isBackdrop).map(([{ name }]) => name)).toEqual(['0-0-0']);
    expect(await shownFrom(simulator, undefined)).toEqual(['1-0-1', '1-1-1']);
  });

  test('levels cross-fade, sharing every pixel between them, even when the camera turns back midway', async () => {
    const simulator = open(quadtree({ depth: 1 }), {}, { fadeDuration: 0.2 });
    await simulator.settle(above(2000));
    let fadingFrames = 0;
    simulator.onFrame = () => {
      const looks = [...simulator.looks].filter(([{ name }]) => name === '0-0-0' || name === '1-1-0');
      const [first, second] = looks.map(([, look]) => look).sort((a, b) => a.from - b.from || a.to - b.to);
      expect([first.from, (second ?? first).to]).toEqual([0, 1]);
      if (second) expect(first.to).toBe(second.from);
      if (second && ++fadingFrames === 6) simulator.aim(above(2000));
    };
    expect(await shownFrom(simulator, above(900))).toEqual(['0-0-0']);
    expect(await shownFrom(simulator, above(900))).toEqual(QUARTERS);
    expect(fadingFrames).toBeGreaterThan(24);
  });

  test('credits are those of the tiles on screen, the commonest first', async () => {
    const content = (name) => ({
      copyright: name === '0-0-0' ? ['Far'] : name === '1-0-0' ? ['Corner', 'Near'] : ['Near'],
    });
    const simulator = open(quadtree({ depth: 1 }), {}, { content });
    await simulator.settle(above(2000));
    expect(simulator.streamer.attributions).toEqual(['Far']);
    await simulator.settle(above(900));
    expect(simulator.streamer.attributions).toEqual(['Near', 'Corner']);
  });
});
