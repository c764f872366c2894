import type { Demand } from '../frame/tile-stream';
import { IMAGE_BYTES } from '../imagery/image-pixels';

export const DEFAULT_MEMORY_BUDGET = 512 * 2 ** 20;
export const MIN_MEMORY_BUDGET = 4 * 2 ** 20;

const MAX_TRANSIT_BYTES = 200e6;
const TRANSIT_SHARE = 0.1;
/** The atlas is copied when it is resized, so it cannot have all. */
const ATLAS_SHARE = 0.6;
const SOFT_MARK_SHARE = 0.25;
/** A plan leaves this much on top for stand-ins, and for detail that is kept while it loads. */
const HEADROOM = 1.15;

/** Every WebGPU and WebGL 2 device allows this many layers in a texture, each at least 2048 pixels wide. */
export const MAX_LAYERS = 256;
const MAX_SLOTS_PER_LAYER = 64;

/** The sizes that the atlas may have for a demand, in slots. */
export interface AtlasRange {
  needed: number;
  /** It may grow to here: half of what is spare. */
  allowed: number;
  /** Above this it must shrink, or the rest of the demand would not fit. */
  limit: number;
}

/** One ceiling in bytes, divided afresh for each plan between imagery and everything else. */
export class MemoryBudget {
  readonly #settings: { readonly memoryBudget: number };

  constructor(settings: { readonly memoryBudget: number }) {
    this.#settings = settings;
  }

  get bytes(): number {
    return this.#settings.memoryBudget;
  }

  /** For tiles that are on their way. */
  get transitBytes(): number {
    return Math.min(MAX_TRANSIT_BYTES, TRANSIT_SHARE * this.bytes);
  }

  /** Unused meshes are kept up to here however old they are. */
  get softMark(): number {
    return SOFT_MARK_SHARE * this.bytes;
  }

  get maxSlots(): number {
    return this.#wholeLayers(this.#affordableSlots);
  }

  /** The atlas has whole layers, each a square of slots. */
  get slotsPerLayer(): number {
    let slots = 4;
    while (slots * MAX_LAYERS < this.#affordableSlots) slots *= 4;
    return slots;
  }

  fits(demand: Demand): boolean {
    const slots = this.#slotsFor(demand);
    return slots <= this.maxSlots && this.#spareBytes(demand, slots) >= 0;
  }

  atlasRange(demand: Demand): AtlasRange {
    const needed = Math.min(this.maxSlots, this.#slotsFor(demand));
    const spare = Math.max(0, this.#spareBytes(demand, needed)) / IMAGE_BYTES;
    const upTo = (slots: number): number => Math.min(this.maxSlots, this.#wholeLayers(slots));
    return { needed, allowed: needed > 0 ? upTo(needed + spare / 2) : 0, limit: upTo(needed + spare) };
  }

  /** What is left for all but imagery, beside an atlas of this size. */
  bytesBeside(slots: number): number {
    return this.bytes - this.transitBytes - slots * IMAGE_BYTES;
  }

  /** What may be spent on tiles that are not in the plan. */
  roomBeside(demand: Demand, slots: number): Demand {
    const images = Math.floor(slots / HEADROOM) - demand.images;
    return { tiles: Infinity, triangles: Infinity, bytes: this.#spareBytes(demand, slots), images };
  }

  get #affordableSlots(): number {
    return Math.min((ATLAS_SHARE * this.bytes) / IMAGE_BYTES, MAX_LAYERS * MAX_SLOTS_PER_LAYER);
  }

  #slotsFor({ images }: Demand): number {
    return Math.ceil((HEADROOM * images) / this.slotsPerLayer) * this.slotsPerLayer;
  }

  #spareBytes(demand: Demand, slots: number): number {
    return this.bytesBeside(slots) - HEADROOM * demand.bytes;
  }

  #wholeLayers(slots: number): number {
    return Math.floor(slots / this.slotsPerLayer) * this.slotsPerLayer;
  }
}
