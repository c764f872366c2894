import { errorAt, pathAsUri, type ManifestTile } from '@globe-tiles/core/internal';
import type { Cached } from '../memory/tile-cache';
import { Load } from '../scheduling/load';
import { hostOf, resolveUri } from '../tileset/resolve-uri';
import type { FormCost } from './form-costs';
import type { FormStore } from './form-store';
import { readPayload } from './manifest-files';
import type { FormKind, Payload } from './manifest-target';

interface Arrival {
  payload: Payload;
  /** With every piece on the GPU. */
  bytes: number;
  /** Of the textures that it shares with no other. */
  textureGpuBytes: number;
  isLarge: boolean;
}

/** Setting up even the smallest tile costs a frame as much as uploading this does. */
const LEAST_UPLOAD_BYTES = 32_768;

/** Gets one form of a tile: its full content, an LOD level or its HLOD. */
export class FormLoad extends Load<Arrival> implements Cached {
  readonly kind: FormKind;
  lastUsed = 0;
  usedIn = -1;
  /** Once it is taken in. */
  payload: Payload | undefined;
  residentSince = 0;
  /** It goes to the GPU mesh by mesh. */
  isLarge = false;
  /** All of it that is due is on the GPU, so it can take another form's place. */
  isComplete = false;
  /** Its tile has a use for it, which keeps it out of the cache's reach. */
  isKept = false;

  private cost: FormCost | undefined;
  private arrival: Arrival | undefined;
  private knownUrl: string | undefined;
  private knownHost: string | undefined;
  private sharedBytes = 0;
  private heldBytes: number | undefined;
  private isShed = false;
  private queries = 0;

  constructor(
    readonly tile: ManifestTile,
    readonly level: number,
    private readonly store: FormStore,
  ) {
    super();
    this.kind = level === 0 ? 'full' : tile.hasHlod && level === tile.paths.length - 1 ? 'hlod' : 'lod';
  }

  get host(): string {
    try {
      return (this.knownHost ??= hostOf(this.url));
    } catch {
      // Starting the load reports it.
      return '';
    }
  }

  /** It is remembered after the form is freed, so that plans do not swing. */
  get expectedCost(): FormCost {
    return this.cost ?? this.store.costs.of(this.tile, this.level, this.kind);
  }

  get expectedBytes(): number {
    return Math.ceil(this.expectedCost.bytes);
  }

  get isUnderWay(): boolean {
    return this.state === 'running' || this.state === 'arrived';
  }

  get hasFailed(): boolean {
    return this.isOverdue || this.state === 'unavailable';
  }

  override mayStart(): boolean {
    return !this.store.lifetime.isOver && this.store.roomIn(this.kind, this.priority) > 0;
  }

  start(signal: AbortSignal): Promise<Arrival | undefined> {
    const { store } = this;
    store.noteStart(this);
    return store.lifetime.run(signal, async (alive) => {
      const arrival = await this.fetch(alive);
      // The scheduler forgets the result of a load that it has cancelled.
      if (alive.aborted) return void store.free(arrival.payload);
      this.arrival = arrival;
      store.holders.add(this);
      alive.addEventListener('abort', () => this.arrival === arrival && this.drop());
      return arrival;
    });
  }

  bytesOf({ bytes }: Arrival): number {
    return Math.max(LEAST_UPLOAD_BYTES, bytes);
  }

  admit(arrival: Arrival): boolean {
    if (arrival !== this.arrival) {
      // The scheduler would offer the freed result again for as long as it is wished for.
      this.wishedIn = -1;
      return false;
    }
    const { store } = this;
    const { payload, isLarge } = arrival;
    this.payload = payload;
    this.isLarge = isLarge;
    this.isComplete = !isLarge;
    this.residentSince = store.services.clock.now();
    this.noteCost(arrival);
    store.hasCopyrights ||= payload.copyright.length > 0;
    store.services.meshCache.add(this, payload.bytes, this.residentSince);
    this.place();
    payload.prepare();
    return true;
  }

  keep(isKept: boolean): void {
    if (isKept === this.isKept) return;
    this.isKept = isKept;
    this.place();
  }

  /** Keeps it in memory, frames or none, until the returned function is called. */
  pin(): () => void {
    this.queries++;
    this.place();
    return () => {
      this.queries--;
      this.place();
    };
  }

  shedTextures(isShed: boolean): void {
    const { payload, store } = this;
    if (isShed === this.isShed || !payload || payload.sheddableBytes === 0) return;
    this.isShed = isShed;
    store.shedding++;
    // Restored textures count from now, so that the cache has made room by the time that they come.
    if (!isShed && this.heldBytes !== undefined) this.hold(this.heldBytes + (this.cost?.sheddableBytes ?? 0));
    void payload.shedTextures(isShed).then(() => {
      store.shedding--;
      this.remeasure();
      store.services.invalidate();
    });
  }

  /** Takes note of pieces or textures that have come or gone. */
  remeasure(): void {
    // The cache learns of a size only as a form enters it.
    const unpin = this.pin();
    if (this.payload) this.hold(this.payload.bytes);
    unpin();
  }

  /** Frees it in its turn. */
  retire(): void {
    if (this.queries > 0) return this.keep(false);
    const payload = this.letGo();
    if (payload) this.store.teardowns.add(payload, this.isLarge);
  }

  /** Frees it at once. */
  drop(): void {
    const payload = this.letGo();
    if (payload) this.store.free(payload);
  }

  /** The cache also calls this for a form that only moves out of it. */
  evict(): void {
    if (this.heldBytes === undefined) this.drop();
  }

  private get url(): string {
    return (this.knownUrl ??= resolveUri(pathAsUri(this.tile.paths[this.level]), this.store.located.url));
  }

  private async fetch(signal: AbortSignal): Promise<Arrival> {
    const { tile, level, kind, store, url } = this;
    try {
      const bytes = await readPayload(store.located.context, url, tile.paths.length - level, signal);
      signal.throwIfAborted();
      const batchCell = store.settings.batching ? store.manifest.cellSize : undefined;
      const payload = await store.target.decode({ url, bytes, tile, level, kind, batchCell }, signal);
      const { pieces, gpuBytes } = payload;
      const arrival = {
        payload,
        bytes: payload.bytes,
        textureGpuBytes: pieces.reduce((rest, piece) => rest - piece.gpuBytes, gpuBytes),
        isLarge: pieces.length > 1 && gpuBytes > store.services.settings.uploadBudget,
      };
      if (arrival.isLarge) for (const piece of pieces) piece.hide();
      return arrival;
    } catch (thrown) {
      throw errorAt(url, thrown);
    }
  }

  private noteCost({ payload, bytes, textureGpuBytes }: Arrival): void {
    const { store } = this;
    const isFirst = !this.cost;
    this.sharedBytes = Math.max(this.sharedBytes, store.takeNewSharedBytes());
    // A shared texture is saved only once, so only the form that pays for it counts on that.
    const sheddableBytes = Math.min(payload.sheddableBytes, this.sharedBytes + 2 * textureGpuBytes);
    this.cost = { bytes: bytes + this.sharedBytes, triangles: payload.triangles, sheddableBytes };
    const own = { ...this.cost, bytes, sheddableBytes: Math.min(sheddableBytes, 2 * textureGpuBytes) };
    if (isFirst) store.costs.learn(this.tile, this.level, this.kind, own);
  }

  /** Moves it between the store's count and the cache, so that a frame need not tell the cache of each tile in use. */
  private place(): void {
    const { payload } = this;
    const { meshCache, clock } = this.store.services;
    const isHeld = this.isKept || this.queries > 0;
    if (!payload || isHeld === (this.heldBytes !== undefined)) return;
    this.hold(isHeld ? payload.bytes : undefined);
    if (isHeld) meshCache.remove(this);
    else meshCache.add(this, payload.bytes, clock.now());
  }

  private hold(bytes: number | undefined): void {
    this.store.heldBytes += (bytes ?? 0) - (this.heldBytes ?? 0);
    this.heldBytes = bytes;
  }

  private letGo(): Payload | undefined {
    const { arrival, store } = this;
    if (!arrival) return undefined;
    this.arrival = this.payload = undefined;
    this.isKept = this.isShed = false;
    if (this.state === 'resident') this.state = 'idle';
    this.hold(undefined);
    store.holders.delete(this);
    store.services.meshCache.remove(this);
    arrival.payload.hide();
    return arrival.payload;
  }
}
