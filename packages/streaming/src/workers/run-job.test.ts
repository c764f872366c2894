import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FakeClock } from '../../../../test/simulator/fake-clock';
import { DEFAULT_INPUT_LIMITS } from '../network/limits';
import { localJobRunner } from './run-job';

const URL = 'http://tiles.test/0/0/0';

function start(kind, { fetch, decodeImage, limits }) {
  const clock = new FakeClock();
  const runner = localJobRunner({ clock, fetch: (_url, { signal }) => fetch(clock, signal), decodeImage });
  const job = { clock, outcome: undefined };
  const settings = { limits: { ...DEFAULT_INPUT_LIMITS, ...limits } };
  const finish = (outcome) => (job.outcome = outcome);
  job.done = runner.run({ kind, input: { url: URL } }, settings, new AbortController().signal).then(finish, finish);
  return job;
}

/** A body that never ends, or ends after `chunks`, with a wait before each. */
function trickle(clock, { seconds, chunks = Infinity, size = 1 }) {
  const state = { sent: 0, isCancelled: false };
  const stream = new ReadableStream({
    async pull(controller) {
      if (seconds) await new Promise((resolve) => clock.after(seconds, resolve));
      if (state.sent++ < chunks) controller.enqueue(new Uint8Array(size));
      else controller.close();
    },
    cancel: () => void (state.isCancelled = true),
  });
  return Object.assign(state, { stream });
}

test('a download that trickles in is not ended, and one that stalls is', async () => {
  const slow = start('bytes', {
    fetch: async (clock) => new Response(trickle(clock, { seconds: 50, chunks: 5 }).stream),
  });
  await slow.clock.advance(400);
  expect(slow.outcome).toEqual(new Uint8Array(5));

  const stalled = start('bytes', { fetch: async (clock) => new Response(trickle(clock, { seconds: 70 }).stream) });
  await stalled.clock.advance(61);
  expect(stalled.outcome).toMatchObject({ code: 'timeout', url: URL });
});

test('a decode that hangs has its own 60 s, after those of the fetch', async () => {
  const job = start('image', {
    fetch: (clock) => new Promise((resolve) => clock.after(50, () => resolve(new Response('x')))),
    decodeImage: () => new Promise(() => {}),
  });
  await job.clock.advance(109);
  expect(job.outcome).toBeUndefined();
  await job.clock.advance(2);
  expect(job.outcome.message).toBe(`${URL}: Decoding made no progress for 60 s.`);
});

test.each([
  ['declares its length', { 'content-length': '1000000000' }, 2],
  ['never ends', {}, 13],
])('a response past the limit that %s is dropped at once', async (_kind, headers, mostChunks) => {
  let body;
  const fetch = async (clock) => new Response((body = trickle(clock, { size: 1000 })).stream, { headers });
  const error = await start('bytes', { fetch, limits: { maxResponseBytes: 10_000 } }).done;
  expect(error).toMatchObject({ code: 'too-large', url: URL });
  expect(error.message).toContain('10000 bytes (maxResponseBytes)');
  expect(body.sent).toBeLessThanOrEqual(mostChunks);
  expect(body.isCancelled).toBe(true);
});

test.each(['json', 'quantizedMesh'])('%s that inflates past the limit is refused', async (kind) => {
  const fetch = async () => new Response(gzipSync(Buffer.alloc(5e6, ' ')));
  expect(await start(kind, { fetch, limits: { maxInflatedBytes: 1e6 } }).done).toMatchObject({
    code: 'too-large',
    url: URL,
  });
});

test('JSON that nests past the default limit is refused, and JSON within it is read', async () => {
  const nested = (depth) =>
    start('json', { fetch: async () => new Response('['.repeat(depth) + ']'.repeat(depth)) }).done;
  expect(await nested(512)).toBeInstanceOf(Array);
  expect(await nested(513)).toMatchObject({ code: 'too-large' });
});
