import { WATER_MASK_BYTES } from '@globe-tiles/core/internal';
import { MAX_LAYERS } from '@globe-tiles/streaming/internal';
import { DataArrayTexture, LinearFilter, RedFormat } from 'three';

export const MASK_SIZE = /* @__PURE__ */ Math.sqrt(WATER_MASK_BYTES);
const SPARE_SLOTS = 8;

/** The water masks of the drawn tiles that have a shore, in one texture array. */
export class WaterMasks {
  texture = createArray(1, 1, 1);
  slotsPerLayer = 1;
  private capacity = 0;
  private freeSlots: number[] = [];
  private readonly slots = new Map<Uint8Array, number>();

  get bytes(): number {
    return this.capacity * WATER_MASK_BYTES;
  }

  /** −1 for a mask that is not held. */
  slotOf(mask: Uint8Array | undefined): number {
    return (mask && this.slots.get(mask)) ?? -1;
  }

  /** Holds as many of `masks`, from the first, as fit in `maxBytes`. Only new ones are sent. */
  hold(masks: readonly Uint8Array[], maxBytes: number): void {
    const room = Math.max(0, Math.floor(maxBytes / WATER_MASK_BYTES));
    const roomy = masks.length > 0 ? Math.ceil(1.5 * masks.length) + SPARE_SLOTS : 0;
    const size = Math.min(room, roomy);
    // Past the most layers that every device allows, a layer holds a column of masks.
    const slotsPerLayer = Math.ceil(size / MAX_LAYERS) || 1;
    const capacity = size - (size % slotsPerLayer);
    const isTooSmall = masks.length > this.capacity && capacity > this.capacity;
    if (isTooSmall || this.capacity > Math.min(room, 3 * roomy)) this.allocate(capacity, slotsPerLayer);

    const kept = new Set(masks.slice(0, this.capacity));
    for (const [mask, slot] of this.slots) {
      if (kept.has(mask)) continue;
      this.slots.delete(mask);
      this.freeSlots.push(slot);
    }
    for (const mask of kept) if (!this.slots.has(mask)) this.write(mask, this.freeSlots.pop() as number);
  }

  private write(mask: Uint8Array, slot: number): void {
    this.slots.set(mask, slot);
    (this.texture.image.data as Uint8Array).set(mask, slot * WATER_MASK_BYTES);
    this.texture.addLayerUpdate(Math.floor(slot / this.slotsPerLayer));
    this.texture.needsUpdate = true;
  }

  private allocate(capacity: number, slotsPerLayer: number): void {
    this.texture.dispose();
    this.texture =
      capacity > 0 ? createArray(MASK_SIZE, MASK_SIZE * slotsPerLayer, capacity / slotsPerLayer) : createArray(1, 1, 1);
    this.capacity = capacity;
    this.slotsPerLayer = slotsPerLayer;
    this.slots.clear();
    this.freeSlots = Array.from({ length: capacity }, (_, slot) => capacity - 1 - slot);
  }
}

function createArray(width: number, height: number, layers: number): DataArrayTexture {
  const texture = new DataArrayTexture(new Uint8Array(width * height * layers), width, height, layers);
  const settings = { format: RedFormat, minFilter: LinearFilter, magFilter: LinearFilter, needsUpdate: true };
  return Object.assign(texture, settings);
}
