import {
  IMAGE_BYTES,
  IMAGE_SIZE,
  MIP_LEVELS,
  mipOffset,
  type AtlasStorage,
  type ImagePixels,
} from '@globe-tiles/streaming/internal';
import { ExternalTexture, LinearMipmapLinearFilter } from 'three';
import { ANISOTROPY, type ArrayShape, type ArrayTexture, type TextureDevice } from '../gpu/texture-device';

/** All imagery in one texture array. Devices allow only 256 layers, so each layer holds a square of slots. */
export class AtlasTexture implements AtlasStorage {
  texture: ExternalTexture;
  slotsPerSide = 1;
  private slots = 0;
  private array: ArrayTexture;

  constructor(private readonly device: TextureDevice) {
    this.array = device.createArray({ size: 1, layers: 1, mipLevels: 1 });
    this.texture = wrap(this.array);
  }

  get bytes(): number {
    return this.slots * IMAGE_BYTES;
  }

  grow(slots: number, slotsPerLayer: number): void {
    this.slotsPerSide = Math.sqrt(slotsPerLayer);
    const shape: ArrayShape = {
      size: this.slotsPerSide * IMAGE_SIZE,
      layers: slots / slotsPerLayer,
      mipLevels: MIP_LEVELS,
    };
    const larger = this.device.createArray(shape);
    if (this.slots > 0) this.array.copyTo(larger);
    this.dispose();
    this.slots = slots;
    this.array = larger;
    this.texture = wrap(larger);
  }

  write(slot: number, pixels: ImagePixels): void {
    const { slotsPerSide } = this;
    const layer = Math.floor(slot / slotsPerSide ** 2);
    const column = slot % slotsPerSide;
    const row = Math.floor(slot / slotsPerSide) % slotsPerSide;
    for (let mipLevel = 0; mipLevel < MIP_LEVELS; mipLevel++) {
      const size = IMAGE_SIZE >> mipLevel;
      this.array.write({ layer, mipLevel, x: column * size, y: row * size, size }, pixels, mipOffset(mipLevel));
    }
  }

  dispose(): void {
    this.texture.dispose();
    this.array.destroy();
    this.slots = 0;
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
