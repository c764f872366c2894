/** Tiles used this recently are spared until the hard ceiling is reached. */
export const RETAIN_SECONDS = 4;

export interface Cached {
  /** When it was last in use. */
  lastUsed: number;
  /** The last frame that used it. */
  usedIn: number;
  evict(): void;
}

/** Remembers which tiles have gone unused longest. What the current frame uses is never evicted. */
export class TileCache<Entry extends Cached> {
  bytes = 0;
  evicted = 0;
  /** Evictions of tiles that were within the retain window: a sign that the budget is tight. */
  hotEvicted = 0;

  /** In order of last use, oldest first, but for what is in use. */
  readonly #sizes = new Map<Entry, number>();
  #inUse: Entry[] = [];
  /** What the last frame used. Most of it is used again, and keeps its place until it is not. */
  #usedBefore: Entry[] = [];
  #frame = 0;

  get size(): number {
    return this.#sizes.size;
  }

  entries(): Iterable<Entry> {
    this.#reorder();
    return this.#sizes.keys();
  }

  add(entry: Entry, bytes: number, now: number): void {
    entry.lastUsed = now;
    this.#sizes.set(entry, bytes);
    this.bytes += bytes;
  }

  /** What the last frame used was on screen until now, however long ago that frame was. */
  beginFrame(now: number): void {
    this.#reorder();
    this.#frame++;
    this.#usedBefore = this.#inUse;
    this.#inUse = [];
    for (const entry of this.#usedBefore) entry.lastUsed = now;
  }

  use(entry: Entry): void {
    if (entry.usedIn === this.#frame) return;
    entry.usedIn = this.#frame;
    this.#inUse.push(entry);
  }

  isInUse(entry: Entry): boolean {
    return entry.usedIn === this.#frame;
  }

  /** Evicts down to the soft mark, sparing the recently used, and then down to the ceiling. */
  trim(softMark: number, ceiling: number, now: number): void {
    for (const entry of this.entries()) {
      if (this.bytes <= Math.min(softMark, ceiling)) return;
      if (this.isInUse(entry)) continue;
      if (isHot(entry, now) && this.bytes <= ceiling) return;
      this.evict(entry, now);
    }
  }

  /** What a frame stops drawing is free to go at once, if the frame needs the room. */
  release(entry: Entry): void {
    entry.usedIn = -1;
  }

  evict(entry: Entry, now: number): void {
    this.evicted++;
    if (isHot(entry, now)) this.hotEvicted++;
    this.remove(entry);
  }

  /** Drops an entry that is of no more use, which is not counted as an eviction. */
  remove(entry: Entry): void {
    this.bytes -= this.#sizes.get(entry) ?? 0;
    if (this.#sizes.delete(entry)) entry.evict();
  }

  clear(): void {
    for (const entry of this.#sizes.keys()) this.remove(entry);
    this.#inUse.length = this.#usedBefore.length = 0;
  }

  /** Last in, first out: a frame uses parents before children, and parents should outlive them. */
  #reorder(): void {
    for (let entry = this.#usedBefore.pop(); entry; entry = this.#usedBefore.pop()) {
      const bytes = this.isInUse(entry) ? undefined : this.#sizes.get(entry);
      if (bytes === undefined) continue;
      this.#sizes.delete(entry);
      this.#sizes.set(entry, bytes);
    }
  }
}

export function isHot(entry: Cached, now: number): boolean {
  return now - entry.lastUsed < RETAIN_SECONDS;
}
