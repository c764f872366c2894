import { errorAt } from '@globe-tiles/core/internal';
import type { Download, FileRequest } from '../network/fetch-bytes';
import { isWorthRetrying } from '../scheduling/retry';
import type { OfflineStore } from './offline-store';

/** Serves a file from the store while it is fresh, from the network otherwise, and stale if the network fails. */
export async function readThrough<Result>(
  store: OfflineStore,
  request: FileRequest,
  download: () => Promise<Download>,
  decode: (bytes: Uint8Array) => Promise<Result>,
  signal: AbortSignal,
): Promise<Result> {
  let stored = await store.read(request);
  if (stored && stored.freshUntil > Date.now()) {
    try {
      return await decode(stored.bytes);
    } catch {
      signal.throwIfAborted();
      stored = undefined;
      void store.remove(request);
    }
  }
  try {
    const file = await download();
    const result = await decode(file.bytes);
    void store.write(request, file, Date.now());
    return result;
  } catch (thrown) {
    signal.throwIfAborted();
    const error = errorAt(request.url, thrown);
    if (stored?.mayServeStale && isWorthRetrying(error)) return decode(stored.bytes);
    if (stored && error.code === 'not-found') void store.remove(request);
    throw error;
  }
}
