import { StagingBuffers, type BufferMaker } from './staging-buffers';
import type { SquarePatch, TextureDevice } from './texture-device';

type Copy = (from: object, to: object, size: number[]) => void;
type Encoder = Record<'copyTextureToTexture' | 'copyBufferToTexture', Copy> & { finish(): object };

/** The little of `GPUDevice` that is used, so that applications need no WebGPU types. */
export interface Device extends BufferMaker {
  lost: Promise<unknown>;
  createTexture(descriptor: object): { destroy(): void };
  createCommandEncoder(): Encoder;
  queue: {
    writeTexture(to: object, data: Uint8Array, layout: object, size: number[]): void;
    submit(commands: object[]): void;
  };
}

const COPY_SOURCE_AND_DESTINATION_AND_SAMPLED = 0b111;
const ROW_ALIGNMENT = 256;

export function webgpuTextures(device: Device): TextureDevice {
  return {
    createArray(shape) {
      const { size, layers, mipLevels } = shape;
      const texture = device.createTexture({
        label: 'GlobeTiles imagery',
        size: [size, size, layers],
        mipLevelCount: mipLevels,
        format: 'rgba8unorm',
        usage: COPY_SOURCE_AND_DESTINATION_AND_SAMPLED,
        textureBindingViewDimension: '2d-array',
      });
      const staging = new StagingBuffers(device);
      let pending: Encoder | undefined;
      const openEncoder = (): Encoder => (pending ??= device.createCommandEncoder());
      function flush(): void {
        if (!pending) return;
        device.queue.submit([pending.finish()]);
        pending = undefined;
        staging.reclaim();
      }

      return {
        handle: texture,
        shape,
        flush,
        write(patches, pixels) {
          const buffer = staging.fill(pixels);
          let offset = 0;
          for (const patch of patches) {
            const [corner, side] = [cornerOf(texture, patch), patch.size];
            const bytesPerRow = 4 * side;
            const end = offset + side * bytesPerRow;
            if (bytesPerRow % ROW_ALIGNMENT === 0)
              openEncoder().copyBufferToTexture({ buffer, offset, bytesPerRow }, corner, [side, side]);
            else device.queue.writeTexture(corner, pixels.subarray(offset, end), { bytesPerRow }, [side, side]);
            offset = end;
          }
        },
        copyTo(other, layerCount, moves) {
          const encoder = openEncoder();
          for (let mipLevel = 0; mipLevel < mipLevels && layerCount > 0; mipLevel++) {
            const extent = [size >> mipLevel, size >> mipLevel, layerCount];
            encoder.copyTextureToTexture({ texture, mipLevel }, { texture: other.handle, mipLevel }, extent);
          }
          for (const { from, to } of moves) {
            encoder.copyTextureToTexture(cornerOf(texture, from), cornerOf(other.handle, to), [from.size, from.size]);
          }
          flush();
        },
        destroy() {
          texture.destroy();
          staging.destroy();
        },
      };
    },
  };
}

function cornerOf(texture: object, { mipLevel, x, y, layer }: SquarePatch): object {
  return { texture, mipLevel, origin: [x, y, layer] };
}
