// Users keep what is stored here across releases. `docs/offline.md` gives the format: change it only with a new
// version and a migration.
import type { Download, FileRequest } from '../network/fetch-bytes';
import { freshnessOf, type Freshness } from './freshness';

export interface OfflineSettings {
  name: string;
  maxBytes: number;
}

export interface StoredFile extends Freshness {
  bytes: Uint8Array;
}

const FORMAT_VERSION = 1;
/** Browsers refuse to list a cache of many thousands of entries, so the store is sixteen of them. */
const SHARDS = [...'0123456789abcdef'];
/** What a browser spends on an entry beyond its body, roughly. */
const ENTRY_OVERHEAD = 1024;
/** Up to four workers each write this share of the limit between trims, so a trim leaves room for that. */
const WRITE_SHARE = 1 / 16;
const TRIM_TO = 3 / 4;
/** In the order of eviction, each level counts as this much older: a tile is of little use without its ancestors. */
const AGE_PER_LEVEL = 86_400_000;

export function offlineCacheNames(name: string): string[] {
  return SHARDS.map((shard) => cacheName(name, shard));
}

function cacheName(name: string, shard: string): string {
  return `globe-tiles/v${FORMAT_VERSION}/${name}/${shard}`;
}

/** Files in the browser's Cache API. A store that is missing, blocked or full acts as an empty one. */
export class OfflineStore {
  private writtenSinceTrim = Infinity;
  private writing = Promise.resolve();

  constructor(
    private readonly settings: OfflineSettings,
    private readonly storage: () => CacheStorage = () => caches,
  ) {}

  async read(request: FileRequest): Promise<StoredFile | undefined> {
    try {
      const { cache, key } = await this.locate(request);
      const response = await cache.match(key);
      if (!response) return undefined;
      const { headers } = response;
      const bytes = new Uint8Array(await response.arrayBuffer());
      return { bytes, freshUntil: Number(headers.get('fresh-until')), mayServeStale: headers.has('may-serve-stale') };
    } catch {
      return undefined;
    }
  }

  /** Copies the bytes at once. A response that may not be stored takes any older copy with it. */
  write(request: FileRequest, { bytes, headers }: Download, now: number): Promise<void> {
    const freshness = freshnessOf(headers, now);
    const size = bytes.length + ENTRY_OVERHEAD;
    if (!freshness || size > WRITE_SHARE * this.settings.maxBytes) return this.remove(request);
    const response = new Response(bytes as Uint8Array<ArrayBuffer>, {
      headers: { 'fresh-until': `${freshness.freshUntil}` },
    });
    if (freshness.mayServeStale) response.headers.set('may-serve-stale', '1');
    // Listing a cache gives the keys' headers without opening a single response.
    const labels = { size: `${size}`, rank: `${now - (request.level ?? 0) * AGE_PER_LEVEL}` };
    return this.inTurn(async () => {
      if (this.writtenSinceTrim + size > WRITE_SHARE * this.settings.maxBytes) await this.trim();
      const { cache, key } = await this.locate(request);
      await cache.put(new Request(key, { headers: labels }), response);
      this.writtenSinceTrim += size;
    });
  }

  remove(request: FileRequest): Promise<void> {
    return this.inTurn(async () => {
      const { cache, key } = await this.locate(request);
      await cache.delete(key);
    });
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    return (this.writing = this.writing.then(change).catch(() => {}));
  }

  /** The key is a hash, so that a token in a URL is never stored. */
  private async locate({ url, cacheKey = url }: FileRequest): Promise<{ cache: Cache; key: string }> {
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(cacheKey)));
    const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
    const cache = await this.storage().open(cacheName(this.settings.name, hash[0]));
    return { cache, key: `https://globe-tiles.invalid/${hash}` };
  }

  private async trim(): Promise<void> {
    const shards = await Promise.all(
      offlineCacheNames(this.settings.name).map(async (name) => {
        const cache = await this.storage().open(name);
        const label = (key: Request, header: string): number => Number(key.headers.get(header));
        return (await cache.keys()).map((key) => ({ cache, key, size: label(key, 'size'), rank: label(key, 'rank') }));
      }),
    );
    let room = TRIM_TO * this.settings.maxBytes;
    const surplus = shards
      .flat()
      .sort((a, b) => b.rank - a.rank)
      .filter(({ size }) => (room -= size) < 0);
    await Promise.all(surplus.map(({ cache, key }) => cache.delete(key)));
    this.writtenSinceTrim = 0;
  }
}
