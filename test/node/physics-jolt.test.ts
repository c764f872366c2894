// The example's own code, with the real Jolt on the real mountainside.
import { setImmediate as nextTask } from 'node:timers/promises';
import { Object3D, Vector3 } from 'three';
import { expect, onTestFinished, test } from 'vitest';
import { BallGame } from '../../examples/stories/physics/ball-game';
import { openRockies } from '../support/rockies-globe';

const START = { lon: -105.4856, lat: 37.576, height: 4330 };
const SIZE = 0.5;

async function startGame(maxError = 0) {
  const { globe } = await openRockies({ origin: START });
  const game = new BallGame(globe);
  onTestFinished(() => game.dispose());
  game.feed.maxError = maxError;
  for (let index = 0; index < 16; index++) {
    const ball = new Object3D();
    const heading = new Vector3(Math.sin(index * 0.39), 0, Math.cos(index * 0.39));
    ball.position.copy(heading).multiplyScalar(60).setY(80);
    game.throw(ball, SIZE, heading.multiplyScalar(30));
  }
  const placesOfBalls = () => game.balls.map(({ center }) => globe.worldToGeodetic(center));
  let leastClearance = Infinity;
  return {
    globe,
    game,
    placesOfBalls,
    /** Each step waits for its ground, so a run does not depend on how fast tiles come. */
    async run(steps) {
      for (let step = 0; step < steps; step++) {
        await nextTask();
        await game.feed.whenReady();
        expect(game.step()).toBe(true);
        for (const { center } of game.balls)
          leastClearance = Math.min(leastClearance, game.feed.groundAt(center).clearance);
      }
      return leastClearance;
    },
    /** By the height query, which knows nothing of colliders. */
    async heightsOverGround() {
      const places = placesOfBalls();
      return (await globe.sampleHeights(places)).map((ground, index) => places[index].height - ground);
    },
  };
}

test('no ball falls through while levels change and the origin moves', async () => {
  const { globe, game, run, placesOfBalls, heightsOverGround } = await startGame();
  const levels = new Set();
  game.feed.addEventListener('add', ({ collider }) => levels.add(collider.level));
  await run(400);
  let buried = 0;
  for (const [round, maxError] of [400, 0, 100, 700, 200, 0, 400, 0].entries()) {
    game.feed.maxError = maxError;
    await game.feed.whenReady();
    buried += game.balls.filter(({ center }) => game.feed.groundAt(center).clearance < -SIZE).length;
    await run(150);
    globe.reanchor({ ...placesOfBalls()[round], lon: START.lon + 0.02 * (round - 4) }, { reorient: round % 2 === 0 });
    expect(await run(150)).toBeGreaterThan(0);
  }
  expect(buried).toBeGreaterThan(16);
  expect(levels.size).toBeGreaterThan(3);
  const heights = await heightsOverGround();
  expect(Math.min(...heights)).toBeGreaterThan(0.8 * SIZE);
  expect(heights.filter((height) => height < 5).length).toBeGreaterThan(8);
  // The summit has shelves at 4,200 m, on which a ball may come to rest.
  expect(placesOfBalls().filter(({ height }) => height < START.height - 200).length).toBeGreaterThan(8);
});

test('without the lift, finer ground does swallow balls', async () => {
  const { game, run, heightsOverGround } = await startGame(400);
  await run(900);
  game.liftBuried = () => {};
  game.feed.maxError = 0;
  await run(300);
  expect(Math.min(...(await heightsOverGround()))).toBeLessThan(-50);
});

test('a move of the origin does not change where a ball goes', async () => {
  const ends = [];
  for (const moves of [false, true]) {
    const { globe, game, run } = await startGame();
    await run(60);
    if (moves) globe.reanchor({ lon: -105.47, lat: 37.58, height: 4000 }, { reorient: true });
    await run(120);
    ends.push(game.balls.map(({ center }) => globe.worldToEcef(center)));
  }
  // In flight all that differs is f32 rounding. Unturned, the speed alone would put a ball 1.4 cm out.
  expect(Math.max(...ends[0].map((end, index) => end.distanceTo(ends[1][index])))).toBeLessThan(0.008);
});

test('balls wait for ground that is late', async () => {
  const { game, run } = await startGame();
  expect(game.step()).toBe(false);
  expect(game.balls.map(({ center }) => center.y)).toEqual(Array(16).fill(80));
  await run(1);
  expect(game.balls[0].center.y).toBeLessThan(80);
});
