import { expect, test, vi } from 'vitest';
import { SharedLoads } from './shared-loads';

const { signal: never } = new AbortController();

test('a load runs once, and ends only when its last waiter leaves', () => {
  const loads = new SharedLoads(1e6, () => 0);
  const load = vi.fn(() => new Promise(() => {}));
  const waiters = [new AbortController(), new AbortController()];
  for (const { signal } of waiters) void loads.get('a', signal, load);
  expect(load).toHaveBeenCalledOnce();
  const [shared] = load.mock.calls[0];
  expect(waiters.map((waiter) => (waiter.abort(), shared.aborted))).toEqual([false, true]);
  void loads.get('a', never, load);
  expect(load).toHaveBeenCalledTimes(2);
});

test('the least recently used result gives way, and a failure is not kept', async () => {
  const loads = new SharedLoads(25_000, () => 10_000);
  const loaded = [];
  for (const key of 'abacab') await loads.get(key, never, async () => loaded.push(key));
  expect(loaded.join('')).toBe('abcb');
  await expect(loads.get('d', never, () => Promise.reject(new Error('Down')))).rejects.toThrow('Down');
  expect(await loads.get('d', never, async () => 4)).toBe(4);
});
