import {
  IMAGE_BYTES,
  IMAGE_SIZE,
  MIP_LEVELS,
  mipOffset,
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
  private slots = 0;
  private array: ArrayTexture;

  constructor(private readonly device: TextureDevice) {
    this.array = device.createArray(EMPTY);
    this.texture = wrap(this.array);
  }

  get bytes(): number {
    return this.slots * IMAGE_BYTES;
  }

  resize(slots: number, slotsPerLayer: number, moves: readonly SlotMove[]): void {
    this.slotsPerSide = Math.sqrt(slotsPerLayer);
    const shape = { size: this.slotsPerSide * IMAGE_SIZE, layers: slots / slotsPerLayer, mipLevels: MIP_LEVELS };
    const next = this.device.createArray(slots > 0 ? shape : EMPTY);
    const patches = moves.flatMap(({ from, to }) =>
      MIPS.map((mipLevel) => ({ from: this.patchOf(from, mipLevel), to: this.patchOf(to, mipLevel) })),
    );
    if (this.slots > 0 && slots > 0) this.array.copyTo(next, patches);
    this.dispose();
    this.slots = slots;
    this.array = next;
    this.texture = wrap(next);
  }

  write(slot: number, pixels: ImagePixels): void {
    for (const mipLevel of MIPS) this.array.write(this.patchOf(slot, mipLevel), pixels, mipOffset(mipLevel));
  }

  dispose(): void {
    this.texture.dispose();
    this.array.destroy();
    this.slots = 0;
  }

  private patchOf(slot: number, mipLevel: number): SquarePatch {
    const { slotsPerSide } = this;
    const size = IMAGE_SIZE >> mipLevel;
    const line = Math.floor(slot / slotsPerSide);
    const layer = Math.floor(line / slotsPerSide);
    return { layer, mipLevel, x: (slot % slotsPerSide) * size, y: (line % slotsPerSide) * size, size };
  }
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
