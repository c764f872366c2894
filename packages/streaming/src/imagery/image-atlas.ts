import type { Services } from '../frame/services';
import { slotsPerLayer } from '../memory/budget';
import { isHot, TileCache } from '../memory/tile-cache';
import { IMAGE_BYTES, type ImagePixels } from './image-pixels';
import type { ImageTile } from './image-tile';

/** The GPU's side of the atlas. */
export interface AtlasStorage {
  /** Keeps what the slots hold. `slots` is a multiple of `slotsPerLayer`, which never changes. */
  grow(slots: number, slotsPerLayer: number): void;
  write(slot: number, pixels: ImagePixels): void;
}

const GROWTH = 1.5;
const FIRST_SLOTS = 32;

/** Decides which image is in which slot of the one texture that holds all imagery. */
export class ImageAtlas {
  readonly cache = new TileCache<ImageTile>();
  capacity = 0;
  private readonly freeSlots: number[] = [];
  private storage: AtlasStorage | undefined;

  constructor(private readonly services: Services) {}

  /** Starts afresh. What an earlier storage held is loaded again when it is wanted. */
  attach(storage: AtlasStorage | undefined): void {
    this.cache.clear();
    this.freeSlots.length = 0;
    this.capacity = 0;
    this.storage = storage;
  }

  /** Grows in one step for a view that is known to need this many, and not in several as its images arrive. */
  reserve(slots: number): void {
    if (slots > this.capacity) this.grow(slots);
  }

  store(image: ImageTile, pixels: ImagePixels): boolean {
    if (this.freeSlots.length === 0 && this.services.scheduler.isWished(image)) this.makeRoom();
    const slot = this.freeSlots.pop();
    if (slot === undefined) return false;
    image.slot = slot;
    this.storage?.write(slot, pixels);
    this.cache.add(image, IMAGE_BYTES, this.services.clock.now());
    return true;
  }

  free(slot: number): void {
    this.freeSlots.push(slot);
  }

  private makeRoom(): void {
    const { clock, scheduler, shares } = this.services;
    const now = clock.now();
    let oldest: ImageTile | undefined;
    let finestStandIn: ImageTile | undefined;
    for (const image of this.cache.entries()) {
      if (!this.cache.isInUse(image)) {
        oldest = image;
        break;
      }
      if (!scheduler.isWished(image) && image.level > (finestStandIn?.level ?? -1)) finestStandIn = image;
    }
    const isBelowSoftMark = this.capacity * GROWTH <= shares.imageSlots / 2;
    if ((isBelowSoftMark || !oldest || isHot(oldest, now)) && this.grow(this.capacity)) return;
    // Stand-ins can fill an atlas that is at its ceiling. One gives way, or what they stand in for could never load.
    const victim = oldest ?? finestStandIn;
    if (victim) this.cache.evict(victim, now);
  }

  private grow(needed: number): boolean {
    const { imageSlots } = this.services.shares;
    if (this.capacity === imageSlots || !this.storage) return false;
    const step = slotsPerLayer(imageSlots);
    const wanted = Math.ceil(Math.max(FIRST_SLOTS, needed * GROWTH) / step) * step;
    // The old texture lives on while it is copied, so the last step starts from half of the ceiling at most.
    const capacity = wanted > imageSlots / 2 ? imageSlots : wanted;
    this.storage.grow(capacity, step);
    for (let slot = capacity - 1; slot >= this.capacity; slot--) this.freeSlots.push(slot);
    this.capacity = capacity;
    return true;
  }
}
