import { IMAGE_SIZE } from '@globe-tiles/streaming/internal';

/** A texture device that remembers which simulated image each square holds, and what is really allocated. */
export class FakeGpu {
  arrays = new Set();
  writes = 0;

  get bytes() {
    let bytes = 0;
    for (const { shape } of this.arrays) {
      for (let mip = 0; mip < shape.mipLevels; mip++) bytes += 4 * (shape.size >> mip) ** 2 * shape.layers;
    }
    return bytes;
  }

  /** The address of the image that the shader would find in a slot. */
  imageIn(slot) {
    const [{ shape, squares }] = this.arrays;
    const side = shape.size / IMAGE_SIZE;
    const [x, y] = [slot % side, Math.floor(slot / side) % side].map((index) => index * IMAGE_SIZE);
    return squares.get(keyOf({ layer: Math.floor(slot / side ** 2), x, y }));
  }

  createArray(shape) {
    const squares = new Map();
    const array = {
      handle: {},
      shape,
      squares,
      write: ([patch], pixels) => {
        if (patch.layer >= shape.layers) throw new Error(`Wrote to layer ${patch.layer} of ${shape.layers}.`);
        this.writes++;
        squares.set(keyOf(patch), new Uint32Array(pixels.buffer).join('/'));
      },
      copyTo(other, layerCount, patches) {
        for (const [key, image] of squares) if (parseInt(key) < layerCount) other.squares.set(key, image);
        for (const { from, to } of patches)
          if (from.mipLevel === 0) other.squares.set(keyOf(to), squares.get(keyOf(from)));
      },
      destroy: () => this.arrays.delete(array),
    };
    this.arrays.add(array);
    return array;
  }
}

const keyOf = ({ layer, x, y }) => `${layer} ${x} ${y}`;
