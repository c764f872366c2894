import { describe, expect, test } from 'vitest';
import { formsOf, gridOf, manifestOf, tileAt } from '../support/manifest-files';
import { from, ManifestSimulator } from '../support/manifest-simulator';

const FAR = { streaming_defaults: { streaming_radius: 400, unload_radius: 450, priority: 10 } };

describe('gates', () => {
  const floors = [0, 1, 2, 3, 4].map((floor) =>
    tileAt(`floor${floor}`, 0, 0, { y: 6 * floor, height: 6, interior: true, floor_id: floor }),
  );
  const zone = { min: [0, 0, 0], max: [10, 30, 10] };
  const building = (more) =>
    new ManifestSimulator(
      manifestOf([tileAt('shell', 0, 0, { height: 30 }), ...floors], { interior_zone: zone, ...more }),
    );
  const onFloor = (floor) => ({ eye: [5, 6 * floor + 2.5, 5] });

  test.each(['quadtree_floor', 'kdtree_floor'])(
    'in a %s, no interior loads from outside or another floor',
    async (mode) => {
      const sim = building({ partitioning_mode: mode });
      // It runs at the wall, so that its predicted position is inside.
      await sim.fly(2, (seconds) => from(20.2 - 10 * seconds));
      await sim.settle(from(0.1));
      expect([sim.requested(), sim.counts.heldBack]).toEqual([
        ['shell'],
        { interior: 5, floor: 0, frustum: 0, budget: 0 },
      ]);
      await sim.settle(onFloor(0));
      expect([sim.requested(), sim.counts.heldBack.floor]).toEqual([['shell', 'floor0'], 4]);
      await sim.settle(onFloor(3));
      expect(sim.requested()).toEqual(['shell', 'floor0', 'floor3']);
      await sim.settle(from(20));
      await sim.runParked(20);
      expect(sim.shown(), 'the gates unload nothing').toEqual(['floor0', 'floor3', 'shell']);
      await sim.settle(from(200));
      await sim.runParked(5);
      expect(sim.inMemory()).toEqual([]);
    },
  );

  test('a grid has no floor gate, and a manifest with no zone has no interior gate', async () => {
    const grid = building({ partitioning_mode: 'uniform_grid' });
    await grid.settle(onFloor(2));
    expect(grid.shown()).toHaveLength(6);
    const open = building({ partitioning_mode: 'quadtree_floor', interior_zone: null });
    await open.settle(from(20));
    expect(open.shown()).toEqual(['floor0', 'shell']);
  });

  test('a tile behind the camera starts to load only within 20 m, and stays once it has', async () => {
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0), tileAt('near', 0, 32)]));
    await sim.settle(from(50, 180));
    expect([sim.requested(), sim.counts.heldBack.frustum]).toEqual([['near'], 1]);
    await sim.settle(from(50));
    await sim.settle(from(50, 180));
    await sim.runParked(20);
    expect([sim.shown(), sim.counts.heldBack.frustum]).toEqual([['a', 'near'], 0]);
  });

  test('a tile that is left behind gets its coarser form unseen, so that its full content can go', async () => {
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0, formsOf('a'))]));
    await sim.settle(from(10));
    await sim.settle(from(200, 180));
    await sim.runParked(10);
    expect(sim.inMemory()).toEqual(['a.hlod']);
  });

  test('each of two cameras is served', async () => {
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0), tileAt('b', 3000, 0), tileAt('c', 1500, 0)]));
    sim.aim(from(30), { eye: [3005, 2, 40] });
    await sim.settle();
    expect(sim.shown()).toEqual(['a', 'b']);
  });
});

describe('order', () => {
  async function orderOf(tiles) {
    const sim = new ManifestSimulator(manifestOf(tiles, FAR), { layer: { maxLoads: 1 } });
    await sim.settle({ eye: [0, 5, 0] });
    return sim.requested();
  }

  test('2 full tiles, 4 LOD levels and 4 HLODs load at once', async () => {
    const sim = new ManifestSimulator(manifestOf(gridOf(12, 20, (id) => formsOf(id))));
    const most = { full: 0, lod: 0, hlod: 0 };
    sim.network.latency = ({ name }) => {
      const kindOf = (each) => /h?lod/.exec(each)?.[0] ?? 'full';
      const kind = kindOf(name);
      most[kind] = Math.max(most[kind], sim.requested('open').filter((each) => kindOf(each) === kind).length);
      return 0.05;
    };
    await sim.settle({ eye: [0, 2, 80] });
    expect(most).toEqual({ full: 2, lod: 4, hlod: 4 });
    expect(sim.stats.drawn).toBe(sim.stats.wanted);
  });

  test('priority comes first, then size on screen, then alignment with the view', async () => {
    const order = await orderOf([
      tileAt('behind', -5, 5),
      tileAt('small', -30, -110, { side: 3, height: 3 }),
      tileAt('urgent', 60, -300, { side: 1, height: 1, priority: 15 }),
      tileAt('large', 30, -110),
      tileAt('low priority', -5, -20, { priority: 5 }),
    ]);
    expect(order).toEqual(['urgent', 'large', 'small', 'behind', 'low priority']);
    // Flat and at one depth, these cover the same area.
    const sheet = (id, x) => ({ ...tileAt(id, 0, 0), bounds: { min: [x, 0, -100], max: [x + 10, 10, -100] } });
    expect(await orderOf([sheet('aside', 60), sheet('ahead', -5)])).toEqual(['ahead', 'aside']);
  });

  // It fills the left half of the view. The two after it keep the queue busy until it is drawn.
  const wall = [
    { ...tileAt('wall', 0, 0, { priority: 20 }), bounds: { min: [-100, -50, -21], max: [0, 60, -20] } },
    ...['first', 'second'].map((id) => tileAt(id, 0, 10, { priority: 15 })),
  ];
  const afterWall = async (tiles) => (await orderOf([...wall, ...tiles])).slice(3);

  test('a tile behind a loaded one waits for a smaller one in plain sight', async () => {
    const tiles = [tileAt('hidden', -40, -110, { side: 20, height: 20 }), tileAt('plain', 20, -110)];
    expect(await orderOf(tiles)).toEqual(['hidden', 'plain']);
    expect(await afterWall(tiles)).toEqual(['plain', 'hidden']);
  });

  test.each([
    ['F00_Q_1_0', 'F00_Q_1_1_2', 'F00_Q_2_0'],
    ['F00Q10', 'F00Q112', 'F00Q20'],
    ['F00_K_1_0', 'F00_K_1_1_0', 'F00_K_0_0'],
  ])('a hidden region loads last, but loads: %s', async (hiddenId, peekingId, plainId) => {
    const tilesWith = (ids) => [
      tileAt('hidden', -200, -300, { side: 190, height: 30, quadtree_node_id: ids[0] }),
      // It is in plain sight itself, but is a small part of its region.
      tileAt('peeking', 1, -120, { side: 6, height: 6, quadtree_node_id: ids[1] }),
      tileAt('plain', 60, -120, { side: 4, height: 4, quadtree_node_id: ids[2] }),
    ];
    expect((await afterWall(tilesWith([]))).at(-1)).toBe('plain');
    const order = await afterWall(tilesWith([hiddenId, peekingId, plainId]));
    expect([order[0], order.length]).toEqual(['plain', 3]);
  });
});

describe('the meshes of a large tile', () => {
  /** Sixty meshes of 5 m in a row, away from the camera. Together they are over the upload budget. */
  const boxes = Array.from({ length: 60 }, (_, index) => [0, 0, -5 * (index + 1), 5, 5, -5 * index]);
  const content = (name) => (name === 'a' ? { geometryBytes: 6e6, triangles: 600, boxes } : {});
  const street = (forms) =>
    new ManifestSimulator(
      manifestOf([{ ...tileAt('a', 0, 0, forms), bounds: { min: [0, 0, -300], max: [5, 5, 0] } }]),
      { content },
    );
  const at = (z, heading = 0) => ({ eye: [2, 2, z], heading });
  const upOf = (sim) => sim.payload('a')?.pieces.flatMap(({ isShown }, index) => (isShown ? index : [])) ?? [];
  const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

  test('go up nearest first, one a frame close by and three beyond, and tell their progress', async () => {
    const sim = street({});
    const counts = [];
    sim.check = () => {
      const up = upOf(sim);
      expect(up).toEqual(range(0, up.length - 1));
      if (up.length > (counts.at(-1) ?? 0)) counts.push(up.length);
      if (up.length > 0)
        expect([sim.counts.pendingMeshes, sim.counts.triangles]).toEqual([14 - up.length, 10 * up.length]);
    };
    await sim.settle(at(1));
    expect(counts).toEqual([1, 2, 3, 6, 9, 12, 14]);
    expect(sim.payload('a').progress).toEqual(counts.map((count) => count / 14));
  });

  test('wait while over 5 m out of sight, and leave twelve a frame once their grace is over', async () => {
    const sim = street({});
    await sim.settle(at(-51));
    expect(upOf(sim)).toEqual(range(9, 24));
    await sim.settle(at(-51, 180));
    expect(upOf(sim)).toEqual(range(0, 24));
    await sim.settle(at(-299));
    expect(upOf(sim)).toEqual([...range(0, 24), 58, 59]);
    const left = [];
    sim.check = () => left.push(upOf(sim).length);
    await sim.runParked(5);
    expect(left).toEqual([15, 3, 2]);
    expect(sim.stats.gpuBytes).toBe(200_000);
  });

  test('take the place of a coarser form only when all in sight are up', async () => {
    const sim = street(formsOf('a'));
    await sim.settle(at(200));
    sim.check = () =>
      expect(sim.shown()).toEqual(upOf(sim).length === 60 && sim.shown()[0] === 'a' ? ['a'] : ['a.hlod']);
    await sim.settle(at(1));
    expect(sim.shown()).toEqual(['a']);
  });

  test('leave the GPU twelve a tick when their tile is unloaded', async () => {
    const sim = street(formsOf('a'));
    await sim.settle(at(1));
    await sim.settle(at(200));
    await sim.runParked(7);
    const left = new Set();
    while (sim.payload('a')) {
      left.add(upOf(sim).length);
      await sim.frame(undefined, 1 / 120);
    }
    expect([...left]).toEqual([60, 48, 36, 24, 12]);
  });
});
