import type { SquarePatch, TextureDevice } from './texture-device';

/** The little of `GPUDevice` that is used, so that applications need no WebGPU types. */
export interface Device {
  lost: Promise<unknown>;
  createTexture(descriptor: object): { destroy(): void };
  createCommandEncoder(): { copyTextureToTexture(from: object, to: object, size: number[]): void; finish(): object };
  queue: {
    writeTexture(to: object, data: Uint8Array, layout: object, size: number[]): void;
    submit(commands: object[]): void;
  };
}

const COPY_SOURCE_AND_DESTINATION_AND_SAMPLED = 0b111;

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
      return {
        handle: texture,
        shape,
        write(patch, pixels, offset) {
          const side = patch.size;
          const data = pixels.subarray(offset, offset + 4 * side * side);
          device.queue.writeTexture(cornerOf(texture, patch), data, { bytesPerRow: 4 * side }, [side, side]);
        },
        copyTo(other, layerCount, moves) {
          const encoder = device.createCommandEncoder();
          for (let mipLevel = 0; mipLevel < mipLevels && layerCount > 0; mipLevel++) {
            const extent = [size >> mipLevel, size >> mipLevel, layerCount];
            encoder.copyTextureToTexture({ texture, mipLevel }, { texture: other.handle, mipLevel }, extent);
          }
          for (const { from, to } of moves) {
            encoder.copyTextureToTexture(cornerOf(texture, from), cornerOf(other.handle, to), [from.size, from.size]);
          }
          device.queue.submit([encoder.finish()]);
        },
        destroy: () => texture.destroy(),
      };
    },
    watch(onLost) {
      // A lost device never comes back. The promise outlives the globe, so it must not keep hold of it.
      const watcher: { onLost?: () => void } = { onLost };
      void device.lost.then(notifier(watcher));
      return () => void (watcher.onLost = undefined);
    },
  };
}

function cornerOf(texture: object, { mipLevel, x, y, layer }: SquarePatch): object {
  return { texture, mipLevel, origin: [x, y, layer] };
}

function notifier(watcher: { onLost?: () => void }): () => void {
  return () => watcher.onLost?.();
}
