import { setMaxListeners } from 'node:events';
import { inspect } from 'node:util';
import { WGS84 } from '@globe-tiles/core';
import { GlobeTiles } from '@globe-tiles/three';
import { test as base, expect, vi } from 'vitest';
import { DEFAULT_INPUT_LIMITS } from '../../packages/streaming/src/network/limits';
import { openImagery } from '../../packages/streaming/src/sources/imagery-source';
import { createSourceContext } from '../../packages/streaming/src/sources/source';
import { localJobRunner, SYSTEM_TOOLS } from '../../packages/streaming/src/workers/run-job';
import { startProviders } from './provider-server';

/** A Cache API that keeps its entries in a map. */
function fakeCaches(entries) {
  const cache = {
    match: async (key) => entries.get(key)?.clone(),
    put: async ({ url }, response) => void entries.set(url, response),
    delete: async (key) => entries.delete(key),
    keys: async () => [],
  };
  return { open: async () => cache };
}

/**
 * Gives a test the stand-in providers, `globeWith`, which makes a globe that collects its errors, and `lab`, which
 * opens sources with no globe, and with an offline cache. Node decodes no images, so a tile is its file's bytes.
 */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
  providers: async ({}, use) => {
    const providers = await startProviders();
    await use(providers);
    vi.useRealTimers();
    await providers.close();
  },
  // eslint-disable-next-line no-empty-pattern -- As above.
  globeWith: async ({}, use) => {
    const globes = [];
    await use((options) => {
      const globe = new GlobeTiles({ terrain: null, imagery: null, ...options });
      const errors = [];
      globe.addEventListener('error', ({ error }) => errors.push(error));
      globes.push(globe);
      return { globe, errors };
    });
    for (const globe of globes) globe.dispose();
  },
  lab: async ({ task }, use) => {
    const entries = new Map();
    vi.stubGlobal('caches', fakeCaches(entries));
    const lifetime = new AbortController();
    const { signal } = lifetime;
    setMaxListeners(100, signal);
    const jobs = localJobRunner({ ...SYSTEM_TOOLS, decodeImage: async (bytes) => [bytes] });
    const settings = { limits: DEFAULT_INPUT_LIMITS, offline: { name: task.id, maxBytes: 2 ** 30 } };
    const creditsChanged = vi.fn();
    const context = createSourceContext(WGS84, jobs, settings, signal, creditsChanged);

    /** The bodies in the offline cache. Writes are made in turn, so once a marker is in, all before it are. */
    async function stored() {
      const marker = `marker-${crypto.randomUUID()}`;
      const fetch = async () => new Response(marker, { headers: { 'cache-control': 'max-age=60' } });
      await context.withAccess({ fetch }, []).readBytes(`http://127.0.0.1/${marker}`, signal);
      const bodies = () => Promise.all([...entries.values()].map((response) => response.clone().text()));
      await vi.waitUntil(async () => (await bodies()).includes(marker), { interval: 5, timeout: 20_000 });
      return (await bodies()).filter((body) => !body.startsWith('marker-'));
    }

    await use({
      context,
      signal,
      creditsChanged,
      stored,
      openImagery: (source) => openImagery(source, context, signal),
    });
    // A late write would land in the next test's cache.
    await stored();
    lifetime.abort();
    vi.unstubAllGlobals();
  },
});

/** Resolves to the error that `work` fails with, having checked that a log of it would show no secret. */
export async function failureOf(work) {
  const error = await work.then(
    () => expect.unreachable('It should have failed.'),
    (thrown) => thrown,
  );
  expect(error.name).toBe('GlobeTilesError');
  expect(inspect(error, { depth: 9 })).not.toContain('SECRET');
  return error;
}

export function expectNoSecretIn(requests) {
  expect(requests.length).toBeGreaterThan(0);
  expect(JSON.stringify(requests)).not.toContain('SECRET');
}

/** Moves the date on, and leaves timers alone. */
export function skipMinutes(minutes) {
  const now = Date.now();
  vi.useFakeTimers({ toFake: ['Date'] }).setSystemTime(now + minutes * 60_000);
}
