import {
  IMAGE_BYTES,
  IMAGE_SIZE,
  MIP_LEVELS,
  type AtlasStorage,
  type ImagePixels,
  type SlotMove,
} from '@globe-tiles/streaming/internal';
import { ExternalTexture, LinearMipmapLinearFilter } from 'three';
import {
  ANISOTROPY,
  type ArrayShape,
  type ArrayTexture,
  type SquarePatch,
  type TextureDevice,
} from '../gpu/texture-device';

/** The shaders need a texture even when there is no imagery. */
const EMPTY: ArrayShape = { size: 1, layers: 1, mipLevels: 1 };
const MIPS = /* @__PURE__ */ Array.from({ length: MIP_LEVELS }, (_, level) => level);

/** All imagery in one texture array. Devices allow only 256 layers, so each layer holds a square of slots. */
export class AtlasTexture implements AtlasStorage {
  texture: ExternalTexture;
  slotsPerSide = 1;
  #slots = 0;
  #array: ArrayTexture;
  readonly #device: TextureDevice;

  constructor(device: TextureDevice) {
    this.#device = device;
    this.#array = device.createArray(EMPTY);
    this.texture = wrap(this.#array);
  }

  get bytes(): number {
    return this.#slots * IMAGE_BYTES;
  }

  resize(slots: number, slotsPerLayer: number, moves: readonly SlotMove[]): void {
    const oldSide = this.slotsPerSide;
    this.slotsPerSide = Math.sqrt(slotsPerLayer);
    const shape = { size: this.slotsPerSide * IMAGE_SIZE, layers: slots / slotsPerLayer, mipLevels: MIP_LEVELS };
    const next = this.#device.createArray(slots > 0 ? shape : EMPTY);
    // Layers of another size cannot be copied whole.
    const kept = Math.min(slots, this.#slots);
    const singly = oldSide === this.slotsPerSide ? 0 : kept;
    const patches = [...Array.from({ length: singly }, (_, slot) => ({ from: slot, to: slot })), ...moves].flatMap(
      ({ from, to }) =>
        MIPS.map((mip) => ({ from: patchOf(from, mip, oldSide), to: patchOf(to, mip, this.slotsPerSide) })),
    );
    if (kept > 0) this.#array.copyTo(next, (kept - singly) / slotsPerLayer, patches);
    this.dispose();
    this.#slots = slots;
    this.#array = next;
    this.texture = wrap(next);
  }

  write(slot: number, pixels: ImagePixels): void {
    this.#array.write(
      MIPS.map((mipLevel) => patchOf(slot, mipLevel, this.slotsPerSide)),
      pixels,
    );
  }

  flush(): void {
    this.#array.flush?.();
  }

  dispose(): void {
    this.texture.dispose();
    this.#array.destroy();
    this.#slots = 0;
  }
}

function patchOf(slot: number, mipLevel: number, slotsPerSide: number): SquarePatch {
  const size = IMAGE_SIZE >> mipLevel;
  const line = Math.floor(slot / slotsPerSide);
  const layer = Math.floor(line / slotsPerSide);
  return { layer, mipLevel, x: (slot % slotsPerSide) * size, y: (line % slotsPerSide) * size, size };
}

function wrap({ handle, shape }: ArrayTexture): ExternalTexture {
  return Object.assign(new ExternalTexture(handle), {
    image: { width: shape.size, height: shape.size, depth: shape.layers },
    isArrayTexture: true,
    generateMipmaps: false,
    flipY: false,
    minFilter: LinearMipmapLinearFilter,
    anisotropy: ANISOTROPY,
  });
}
