import { GlobeTilesError } from '@globe-tiles/core';
import { expect, test } from 'vitest';
import { FakeClock } from '../../../../test/simulator/fake-clock';
import { RetryAfterError, isWorthRetrying } from '../scheduling/retry';
import { postableError } from './messages';
import { WorkerPool } from './worker-pool';

const JOB = { kind: 'bytes', input: { url: 'http://tiles.test/a' } };
const NEVER = new AbortController().signal;

function createPool({ size = 2, starts = true, throws = false } = {}) {
  const clock = new FakeClock();
  const workers = [];
  const fallbackJobs = [];
  const pool = new WorkerPool({
    size,
    clock,
    createWorker(modules) {
      if (throws) throw new DOMException('Refused', 'SecurityError');
      const worker = {
        modules: modules.map(({ name }) => name),
        orders: [],
        isTerminated: false,
        isStuck: false,
        postMessage: (orders) => (orders.length ? worker.orders.push(...orders) : worker.isStuck || worker.answer()),
        terminate: () => (worker.isTerminated = true),
        answer: (...answers) => queueMicrotask(() => worker.onmessage({ data: answers })),
        crash: () => worker.onerror({ message: 'out of memory', preventDefault() {} }),
      };
      queueMicrotask(() => (starts ? worker.answer() : worker.crash()));
      workers.push(worker);
      return worker;
    },
    createFallback: () => ({ run: async (job) => fallbackJobs.push(job) && 'from the main thread' }),
  });
  const run = (signal = NEVER, module = undefined) => pool.run(JOB, {}, signal, module).catch((error) => error);
  return { pool, clock, workers, fallbackJobs, run };
}

test('jobs go to the least busy worker, and each gets its own answer', async () => {
  const { clock, workers, run } = createPool();
  const results = [run(), run(), run(), run()];
  await clock.advance(0);
  expect(workers.map(({ orders }) => orders.length)).toEqual([2, 2]);
  workers.forEach((worker, index) => worker.answer({ id: 1, result: `${index}b` }, { id: 0, result: `${index}a` }));
  expect(await Promise.all(results)).toEqual(['0a', '1a', '0b', '1b']);
  expect(clock.timerCount).toBe(0);
});

test('cancelling tells the worker, and a late answer is ignored', async () => {
  const { clock, workers, run } = createPool({ size: 1 });
  const controller = new AbortController();
  const result = run(controller.signal);
  await clock.advance(0);
  controller.abort();
  await clock.advance(0);
  expect(workers[0].orders.at(-1)).toEqual({ id: 0 });
  workers[0].answer({ id: 0, result: 'late' });
  expect(await result).toMatchObject({ name: 'AbortError' });
});

test('an error keeps its type, cause and wait on the way back', async () => {
  const { clock, workers, run } = createPool({ size: 1 });
  const sent = Object.assign(new RetryAfterError('http', 'Busy.', { url: 'http://tiles.test/a?key=1', status: 429 }), {
    seconds: 7,
  });
  const result = run();
  await clock.advance(0);
  workers[0].answer({ id: 0, error: structuredClone(postableError(sent)) });
  expect(await result).toBeInstanceOf(RetryAfterError);
  expect(await result).toMatchObject({ message: 'http://tiles.test/a: Busy.', code: 'http', status: 429, seconds: 7 });
});

test('a worker that crashes is replaced, and its jobs fail so as to be retried', async () => {
  const { clock, workers, run, fallbackJobs } = createPool({ size: 1 });
  const lost = run();
  await clock.advance(0);
  workers[0].crash();
  const error = await lost;
  expect(error).toBeInstanceOf(GlobeTilesError);
  expect([error.message, isWorthRetrying(error)]).toEqual(['A worker crashed: out of memory.', true]);

  const next = run();
  await clock.advance(0);
  workers[1].answer({ id: 0, result: 'done' });
  expect([await next, workers[0].isTerminated, fallbackJobs]).toEqual(['done', true, []]);
});

test('a worker stuck in a loop is ended after 60 s, and one that waits on a slow server is not', async () => {
  const { clock, workers, run } = createPool();
  const [stuck] = [run(), run()];
  await clock.advance(0);
  workers[0].isStuck = true;
  await clock.advance(59);
  expect(workers[0].isTerminated).toBe(false);
  await clock.advance(200);
  expect(workers.map(({ isTerminated }) => isTerminated)).toEqual([true, false]);
  expect(await stuck).toMatchObject({ code: 'timeout' });
});

test.each([{ starts: false }, { throws: true }])(
  'where workers are refused (%o), jobs run on the main thread',
  async (refusal) => {
    const { run, workers } = createPool(refusal);
    expect(await Promise.all([run(), run(), run()])).toEqual(Array(3).fill('from the main thread'));
    const made = workers.length;
    expect(await run()).toBe('from the main thread');
    expect(workers).toHaveLength(made);
  },
);

test('a worker that is replaced has time to finish storing its files', async () => {
  const { pool, clock, workers, run } = createPool({ size: 1 });
  const stored = pool.run(JOB, { offline: { name: 'default', maxBytes: 1e9 } }, NEVER);
  await expect.poll(() => workers[0]?.orders).toHaveLength(1);
  workers[0].answer({ id: 0, result: 'done' });
  await stored;
  void run(NEVER, { name: 'tileset' });
  await clock.advance(5);
  expect(workers[0]).toMatchObject({ modules: ['offline'], isTerminated: false });
  await clock.advance(6);
  expect(workers[0].isTerminated).toBe(true);
});

test('a new module gets new workers, and the old ones finish their jobs first', async () => {
  const { clock, workers, run } = createPool({ size: 1 });
  const early = run();
  await clock.advance(0);
  void run(NEVER, { name: 'tileset' });
  void run(NEVER, { name: 'tileset' });
  await clock.advance(0);
  expect(workers.map(({ modules, isTerminated }) => [modules, isTerminated])).toEqual([
    [[], false],
    [['tileset'], false],
  ]);
  workers[0].answer({ id: 0, result: 'done' });
  expect([await early, workers[0].isTerminated]).toEqual(['done', true]);
});

test('pixels go back to the worker that made them, unless other tiles may share them', async () => {
  const { pool, clock, workers } = createPool();
  const decode = (side) => pool.run({ kind: 'image', input: JOB.input, side }, {}, NEVER);
  const results = [decode(2), decode(1)];
  await clock.advance(0);
  workers.forEach((worker, index) => worker.answer({ id: 0, result: [Uint8Array.of(index)] }));
  const [[part], [whole]] = await Promise.all(results);
  for (const pixels of [part, whole, Uint8Array.of(9)]) pool.recycle(pixels);
  await clock.advance(0);
  const spares = workers.map(({ orders }) => orders.flatMap(({ spare }) => (spare ? [spare] : [])));
  expect(spares).toEqual([[], [whole]]);
});
