import type { Download, FileRequest } from '../network/fetch-bytes';
import { OfflineStore, type OfflineSettings } from './offline-store';
import { readThrough } from './read-through';

const stores = new Map<string, OfflineStore>();

/** No job of its own: any job's files go through it when the offline cache is on. */
export default function readOffline<Result>(
  settings: OfflineSettings,
  request: FileRequest,
  download: () => Promise<Download>,
  decode: (bytes: Uint8Array) => Promise<Result>,
  signal: AbortSignal,
): Promise<Result> {
  return readThrough(storeFor(settings), keyedByRange(request), download, decode, signal);
}

/** The parts of one file are stored apart. */
function keyedByRange(request: FileRequest): FileRequest {
  const { url, cacheKey = url, headers } = request;
  return headers?.range ? { ...request, cacheKey: `${cacheKey} ${headers.range}` } : request;
}

function storeFor(settings: OfflineSettings): OfflineStore {
  const key = JSON.stringify(settings);
  const store = stores.get(key) ?? new OfflineStore(settings);
  stores.set(key, store);
  return store;
}
