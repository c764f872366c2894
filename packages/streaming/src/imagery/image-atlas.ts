import type { Services } from '../frame/services';
import type { AtlasRange, MemoryBudget } from '../memory/memory-budget';
import { isHot, TileCache } from '../memory/tile-cache';
import { Priority } from '../scheduling/load';
import type { JobRunner } from '../workers/job';
import { IMAGE_BYTES, type ImagePixels } from './image-pixels';
import type { ImageTile } from './image-tile';

export interface SlotMove {
  from: number;
  to: number;
}

/** The GPU's side of the atlas. `slots` is a multiple of `slotsPerLayer`, which changes only with the budget. */
export interface AtlasStorage {
  /** Keeps what the remaining slots hold, except those that others move to. */
  resize(slots: number, slotsPerLayer: number, moves: readonly SlotMove[]): void;
  write(slot: number, pixels: ImagePixels): void;
  /** Writes may wait for this, so that a frame sends its images together. */
  flush(): void;
}

/** Each step is a copy. One for the view is short, and one to keep what has left the view is long. */
const GROWTH = 3;
const VIEW_SLACK = 1.2;
const FIRST_SLOTS = 32;

/** Decides which image is in which slot of the one texture that holds all imagery. */
export class ImageAtlas {
  readonly cache = new TileCache<ImageTile>();
  capacity = 0;
  /** Rises when images change slots. */
  layout = 0;
  #allowed = 0;
  #needed = 0;
  #slotsPerLayer = 0;
  #freeSlots: number[] = [];
  #storage: AtlasStorage | undefined;
  readonly #budget: MemoryBudget;
  readonly #services: Services;
  readonly #jobs: JobRunner;

  constructor(budget: MemoryBudget, services: Services, jobs: JobRunner) {
    this.#jobs = jobs;
    this.#budget = budget;
    this.#services = services;
  }

  /** The size that it has, or may grow to before the next plan. */
  get reservedSlots(): number {
    return Math.max(this.capacity, this.#allowed);
  }

  /** Starts afresh. What an earlier storage held is loaded again when it is wanted. */
  attach(storage: AtlasStorage | undefined): void {
    this.cache.clear();
    this.#freeSlots = [];
    this.capacity = 0;
    this.#storage = storage;
  }

  allow(slots: number): void {
    this.#allowed = slots;
  }

  /** Call once the plan's images are marked as in use. */
  fit({ needed, allowed, limit }: AtlasRange): void {
    const isOfAnotherBudget = this.capacity > 0 && this.#slotsPerLayer !== this.#budget.slotsPerLayer;
    if (this.capacity > limit || isOfAnotherBudget) this.#resize(allowed);
    this.#needed = needed;
  }

  store(image: ImageTile, pixels: ImagePixels): boolean {
    const { scheduler, clock } = this.#services;
    if (this.#freeSlots.length === 0 && scheduler.isWished(image)) this.#makeRoomFor(image);
    const slot = this.#freeSlots.pop();
    if (slot === undefined) return false;
    image.slot = slot;
    this.#storage?.write(slot, pixels);
    this.#jobs.recycle?.(pixels);
    this.cache.add(image, IMAGE_BYTES, clock.now());
    return true;
  }

  flush(): void {
    this.#storage?.flush();
  }

  free(slot: number): void {
    this.#freeSlots.push(slot);
  }

  #makeRoomFor(image: ImageTile): void {
    const now = this.#services.clock.now();
    const victim = this.#leastNeeded();
    const isIdle = victim !== undefined && !this.cache.isInUse(victim);
    if (this.#grow(!isIdle || isHot(victim, now))) return;
    // Stand-ins can fill an atlas that is at its ceiling. One gives way, or what they stand in for could never load.
    if (victim && (isIdle || image.priority >= Priority.onScreen)) this.cache.evict(victim, now);
  }

  /** The image that has gone unused longest, or else the finest that only stands in. */
  #leastNeeded(): ImageTile | undefined {
    let standIn: ImageTile | undefined;
    for (const image of this.cache.entries()) {
      if (!this.cache.isInUse(image)) return image;
      if (!this.#services.scheduler.isWished(image) && image.level > (standIn?.level ?? -1)) standIn = image;
    }
    return standIn;
  }

  /**
   * It waits until it is full, when most is known of the view's need, and meets that in one step. For what has left
   * the view it grows to the soft mark, and past that only if it `isPressed`.
   */
  #grow(isPressed: boolean): boolean {
    const { slotsPerLayer, maxSlots } = this.#budget;
    const softMark = maxSlots / 2;
    const isTooSmall = this.#needed > this.capacity;
    const isBelowSoftMark = VIEW_SLACK * this.capacity < softMark;
    const forHistory = isBelowSoftMark ? Math.min(GROWTH * this.capacity, softMark) : isPressed ? maxSlots : 0;
    const slots = Math.max(FIRST_SLOTS, isTooSmall ? VIEW_SLACK * this.#needed : forHistory);
    // The old texture lives on while it is copied, so the last step is a long one.
    const wanted = slots > softMark ? maxSlots : Math.ceil(slots / slotsPerLayer) * slotsPerLayer;
    const capacity = Math.min(this.#allowed, wanted);
    const isWorthTheCopy = isTooSmall || capacity >= 1.1 * this.capacity;
    if (!this.#storage || capacity <= this.capacity || !isWorthTheCopy) return false;
    this.#resize(capacity);
    return true;
  }

  #resize(capacity: number): void {
    const { cache } = this;
    const now = this.#services.clock.now();
    while (cache.size > capacity) cache.evict(this.#leastNeeded() ?? finestOf(cache.entries()), now);
    this.#freeSlots = this.#freeSlots.filter((slot) => slot < capacity);
    for (let slot = capacity - 1; slot >= this.capacity; slot--) this.#freeSlots.push(slot);
    const moves: SlotMove[] = [];
    for (const image of cache.entries()) {
      if (image.slot >= capacity) moves.push({ from: image.slot, to: (image.slot = this.#freeSlots.pop() as number) });
    }
    this.#slotsPerLayer = this.#budget.slotsPerLayer;
    this.#storage?.resize(capacity, this.#slotsPerLayer, moves);
    if (capacity < this.capacity) this.layout++;
    this.capacity = capacity;
  }
}

function finestOf(images: Iterable<ImageTile>): ImageTile {
  return [...images].reduce((finest, image) => (image.level > finest.level ? image : finest));
}
