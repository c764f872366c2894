import { WGS84 } from '@globe-tiles/core';
import { ColliderStream } from '@globe-tiles/streaming/internal';
import { expect, test } from 'vitest';
import { quadtree, tilesetOf } from '../support/tileset-files';
import { above, TilesetSimulator } from '../support/tileset-simulator';
import { MIB, Simulator } from './simulator';

const SITE = { lon: 8, lat: 50 };
const read = () => ({ positions: new Float32Array(9), indices: Uint32Array.of(0, 1, 2), matrix: [] });

function addFeed({ streamer }, hasRegions) {
  const feed = new ColliderStream(streamer, { hasRegions, layers: true, read, onNews() {}, onDispose() {} });
  streamer.addStream(feed);
  return feed;
}

test('colliders of what is drawn match it in every frame, and the view makes room for them', async () => {
  const pose = { ...SITE, range: 3000, pitch: -20 };
  const [plain, simulator] = [0, 1].map(() => new Simulator({ imagery: null, memoryBudget: 16 * MIB }));
  for (const { network } of [plain, simulator]) network.cells = () => 32;
  const feed = addFeed(simulator, false);
  simulator.onFrame = () => {
    feed.update([], 0);
    const shapes = new Map([...feed.set.shapes].map((shape) => [shape.site.rectangle, shape.indices.length]));
    expect(shapes.size).toBe(simulator.drawn.length);
    expect(simulator.drawn.filter(({ tile, mesh }) => shapes.get(tile.rectangle) !== mesh.surfaceIndexCount)).toEqual(
      [],
    );
    expect(simulator.stats.bytes).toBeLessThanOrEqual(16 * MIB);
  };
  await simulator.settle({ ...pose, range: 300_000 });
  await Promise.all([plain.settle(pose), simulator.settle(pose)]);
  expect(simulator.stats.errorScale).toBeGreaterThan(plain.stats.errorScale);
  const counts = () => [simulator.frames, simulator.network.requests.length];
  const before = counts();
  await simulator.runParked(10);
  expect(counts()).toEqual(before);
});

test('colliders of a drawn layer leave out tiles that are fading away', async () => {
  const simulator = new TilesetSimulator({ 'tileset.json': tilesetOf(quadtree({ depth: 1 })) }, { fadeDuration: 0.2 });
  const feed = addFeed(simulator, false);
  const seen = new Set();
  simulator.onFrame = () => {
    feed.update([], 0);
    seen.add(`${simulator.shown().length} drawn, levels ${[...feed.set.shapes].map(({ level }) => level)}`);
  };
  await simulator.settle(above(5000));
  await simulator.settle(above(800));
  expect([...seen]).toEqual([
    '0 drawn, levels ',
    '1 drawn, levels 0',
    '5 drawn, levels 1,1,1,1',
    '4 drawn, levels 1,1,1,1',
  ]);
});

test('a body on the far side keeps its ground, within the budget, while the camera flies about', async () => {
  const simulator = new Simulator({ imagery: null, memoryBudget: 8 * MIB });
  simulator.network.cells = () => 32;
  const feed = addFeed(simulator, true);
  const regionAt = (frame) => ({ center: WGS84.geodeticToEcef({ lon: -170 + frame * 1e-4, lat: -50 }), radius: 400 });
  let framesOnGround = 0;
  for (let frame = 0; frame < 600; frame++) {
    await simulator.frame({ lon: SITE.lon + 3 * Math.floor(frame / 40), lat: SITE.lat, range: 3000, pitch: -30 });
    const region = regionAt(frame);
    feed.update([region], 0);
    const isOnGround = feed.groundAt(region.center) !== undefined;
    expect(isOnGround || framesOnGround === 0).toBe(true);
    if (isOnGround) framesOnGround++;
    expect(simulator.stats.bytes).toBeLessThanOrEqual(8 * MIB);
  }
  expect(framesOnGround).toBeGreaterThan(550);
  expect(simulator.stats.evicted).toBeGreaterThan(100);
  const farSide = simulator.network.requests.filter(({ z, x }) => z === 14 && x < 2 ** 14).map(({ url }) => url);
  expect(new Set(farSide).size).toBe(farSide.length);
});
