import { offlineCacheNames } from './offline-store';

export const DEFAULT_OFFLINE_NAME = 'default';
export const DEFAULT_OFFLINE_BYTES = 512 * 2 ** 20;

/** Deletes all that the offline cache of this name holds. Where there is no such store, it does nothing. */
export async function clearOfflineCache(name: string = DEFAULT_OFFLINE_NAME): Promise<void> {
  await Promise.allSettled(offlineCacheNames(name).map(async (shard) => caches.delete(shard)));
}
