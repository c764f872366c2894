import {
  compiledBytes,
  contextBelow,
  errorAt,
  GlobeTilesError,
  rootOfSubtree,
  rootOfTileset,
  subtreeBytes,
  type ContentReference,
  type ContentState,
  type TilesetFile,
  type TilesetTile,
} from '@globe-tiles/core/internal';
import type { Needed } from '../frame/needs';
import type { Cached } from '../memory/tile-cache';
import { Load } from '../scheduling/load';
import type { ContentStore } from './content-store';
import type { ContentCost } from './cost-estimates';
import { hostOf, resolveUri } from './resolve-uri';
import type { Drawable } from './tileset-target';
import type { TilesetJobInput } from './tileset.job';

/** Something to draw, or more tiles. */
interface Arrival {
  drawable?: Drawable;
  root?: TilesetTile;
  bytes: number;
}

/** The objects that stand for a file's tiles once they are visited, on top of the file's own arrays. */
const LINK_COST: ContentCost = { bytes: 4096, triangles: 0 };
/** Setting up even the smallest tile costs a frame as much as uploading this does. */
const LEAST_UPLOAD_BYTES = 32_768;
/** A server can make up an endless chain of tilesets in which no URL comes twice. */
const MAX_NESTED_FILES = 64;

/** Gets one of the files that a tile refers to. */
export class ContentLoad extends Load<Arrival> implements Cached, ContentState, Needed {
  need = 0;
  neededBy = 0;
  /** The last frame whose own views needed it. */
  plannedIn = -1;
  lastUsed = 0;
  usedIn = -1;
  drawable: Drawable | undefined;
  root: TilesetTile | undefined;
  cost: ContentCost | undefined;
  /** Known or likely to hold more tiles, and so needed even where the tile's own content is not. */
  isLink: boolean;
  /** The external tileset or subtree that this tile is in. */
  readonly within: ContentLoad | undefined;

  private knownUrl: string | undefined;
  private knownHost: string | undefined;
  private arrival: Arrival | undefined;
  private grownBytes = 0;
  private sharedBytes = 0;
  private queries = 0;
  /** The frame that had no use for it when a query pinned it. */
  private idleIn = -1;

  constructor(
    readonly tile: TilesetTile,
    private readonly reference: ContentReference,
    private readonly store: ContentStore,
  ) {
    super();
    this.isLink = reference.subtree !== undefined || /^[^?#]*\.json(\.gz)?($|[?#])/i.test(reference.uri);
    let top = tile;
    while (top.parent && (top.description.role === 'tile' || top.description.role === 'group')) top = top.parent;
    this.within = top.parent && store.loadsOf(top.parent).find(({ root }) => root === top);
  }

  get host(): string {
    try {
      return (this.knownHost ??= hostOf(this.url));
    } catch {
      // Starting the load reports it.
      return '';
    }
  }

  get expectedCost(): ContentCost {
    return this.cost ?? (this.isLink ? LINK_COST : this.store.estimates.at(this.tile.level));
  }

  get expectedBytes(): number {
    return this.cost || this.isLink ? this.expectedCost.bytes : this.store.estimates.transitBytesAt(this.tile.level);
  }

  get status(): ContentState['status'] {
    return this.state === 'resident' ? 'ready' : this.isPending ? 'waiting' : 'failed';
  }

  /** Taken in or not. */
  get holdsDrawable(): boolean {
    return this.arrival?.drawable !== undefined;
  }

  get isWorthKeeping(): boolean {
    return this.state !== 'idle' || this.failures > 0 || this.queries > 0;
  }

  start(signal: AbortSignal): Promise<Arrival | undefined> {
    return this.store.whileAlive(signal, async (alive) => {
      const arrival = await this.fetch(alive);
      this.arrival = arrival;
      this.store.holders.add(this);
      // The scheduler forgets the result of a load that it has cancelled.
      const free = (): void => void (this.arrival === arrival && this.drop());
      if (alive.aborted) free();
      else alive.addEventListener('abort', free);
      return arrival;
    });
  }

  bytesOf({ bytes }: Arrival): number {
    return Math.max(LEAST_UPLOAD_BYTES, bytes);
  }

  admit(arrival: Arrival): boolean {
    const { tile, store, within } = this;
    if (within && within.state !== 'resident') this.drop();
    if (arrival !== this.arrival) {
      // The scheduler would offer the freed result again for as long as it is wished for.
      this.wishedIn = -1;
      return false;
    }
    const { drawable, root } = arrival;
    const isFirst = !this.cost;
    this.drawable = drawable;
    this.root = root;
    this.isLink = root !== undefined;
    this.sharedBytes = Math.max(this.sharedBytes, drawable ? store.takeNewSharedBytes() : 0);
    this.cost = { bytes: arrival.bytes + this.sharedBytes, triangles: drawable?.triangles ?? 0 };
    store.services.meshCache.add(this, arrival.bytes, store.services.clock.now());
    if (drawable?.copyright.length) store.hasCredits = true;
    if (root) tile.relink();
    drawable?.prepare();
    this.remeasure();
    if (drawable && isFirst && this.cost) store.estimates.learn(tile.level, this.cost);
    return true;
  }

  /** Takes note of a drawable that a style has made larger or smaller. Returns whether it has. */
  remeasure(): boolean {
    const { drawable, arrival } = this;
    if (!drawable || !arrival || drawable.bytes === arrival.bytes + this.grownBytes) return false;
    this.noteGrowth(drawable.bytes - arrival.bytes);
    this.cost = { bytes: drawable.bytes + this.sharedBytes, triangles: drawable.triangles };
    return true;
  }

  /** Keeps it in the cache for this frame, with the files that lead to it. */
  use(): void {
    this.store.services.meshCache.use(this);
    this.within?.use();
  }

  /** Keeps it in the cache, frames or none, until the returned function is called. */
  pin(): () => void {
    const { pinned, services } = this.store;
    const { meshCache } = services;
    if (this.queries++ === 0) this.idleIn = meshCache.isInUse(this) ? -1 : services.frame;
    pinned.add(this);
    meshCache.use(this);
    return () => {
      if (--this.queries > 0) return;
      pinned.delete(this);
      // A frame that has come meanwhile may be using it too, and the next one will let it go.
      if (this.idleIn === services.frame) meshCache.release(this);
    };
  }

  /** Frees what it holds, whether or not the cache has it yet. */
  drop(): void {
    this.store.services.meshCache.remove(this);
    this.evict();
  }

  evict(): void {
    const { store, arrival, root } = this;
    if (!arrival) return;
    this.arrival = this.drawable = this.root = undefined;
    if (this.state === 'resident') this.state = 'idle';
    store.holders.delete(this);
    this.noteGrowth(0);
    if (arrival.drawable) store.retire(arrival.drawable);
    if (!root) return;
    this.tile.relink();
    dropAllIn(root);
  }

  private get url(): string {
    return (this.knownUrl ??= resolveUri(this.reference.uri, this.tile.description.file.url));
  }

  private async fetch(signal: AbortSignal): Promise<Arrival> {
    const { tile, store, url } = this;
    const { file } = tile.description;
    const { subtree: place } = this.reference;
    const request = { url, level: tile.level };
    try {
      refuseCycle(url, file);
      const input: TilesetJobInput = place
        ? { request, expects: 'subtree', tiling: place.root.tiling, schema: file.header.schema, tilesetUrl: file.url }
        : { request, expects: 'anything', context: contextBelow(tile) };
      const result = await store.read(input, signal);
      signal.throwIfAborted();
      if ('bytes' in result) {
        const drawable = await store.target.decode({ url, bytes: result.bytes, tile }, signal);
        return { drawable, bytes: drawable.bytes };
      }
      if ('subtree' in result) {
        const root = place && rootOfSubtree(result.subtree, place, tile);
        return { root, bytes: LINK_COST.bytes + subtreeBytes(result.subtree) };
      }
      // A tileset in a data URI has no folder of its own.
      const root = rootOfTileset(result.tileset, /^data:/i.test(url) ? file.url : url, tile);
      return { root, bytes: LINK_COST.bytes + compiledBytes(result.tileset) };
    } catch (thrown) {
      const error = errorAt(url, thrown);
      if (!error.url?.startsWith('data:')) throw error;
      const reason = error.message.slice(`${error.url}: `.length);
      throw new GlobeTilesError(error.code, `In one of its data URIs: ${reason}`, {
        url: file.url,
        cause: error.cause,
      });
    }
  }

  private noteGrowth(bytes: number): void {
    this.store.grownBytes += bytes - this.grownBytes;
    this.grownBytes = bytes;
  }
}

function dropAllIn(tile: TilesetTile): void {
  for (const child of tile.children ?? []) dropAllIn(child);
  for (const load of tile.contents as readonly ContentLoad[]) load.drop();
}

/** Asking again cannot mend either fault, so neither has a code that is retried. */
function refuseCycle(url: string, innermost: TilesetFile): void {
  const names = [nameOf(url)];
  for (let file: TilesetFile | undefined = innermost; file; file = file.referrer) {
    names.unshift(nameOf(file.url));
    if (file.url !== url) continue;
    throw new GlobeTilesError('unsupported', `External tilesets form a cycle: ${names.join(' -> ')}.`);
  }
  if (names.length > MAX_NESTED_FILES) {
    throw new GlobeTilesError('too-large', `External tilesets are nested more than ${MAX_NESTED_FILES} deep.`);
  }
}

function nameOf(url: string): string {
  const [path] = url.split('?', 1);
  return path.slice(path.lastIndexOf('/') + 1);
}
