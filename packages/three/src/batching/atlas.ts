import { DataTexture, MathUtils, Vector2, type BufferAttribute, type Texture } from 'three';
import type { VertexAttribute } from '../content/geometry';
import type { Renderer } from '../gpu/renderer';

/** Every device takes a texture this wide. */
const MAX_SIDE = 2048;
/** In a smaller image, the half texel that is lost at each border would show. Of larger ones, too few would fit. */
const [MIN_IMAGE_SIDE, MAX_IMAGE_SIDE] = [128, 512];

/** Neighbours would bleed into mipmaps, and a cell cannot repeat. */
export function fitsAtlas(image: Texture, uv: VertexAttribute | undefined): boolean {
  const { width, height, offset, repeat } = image;
  if (Math.min(width, height) < MIN_IMAGE_SIDE || Math.max(width, height) > MAX_IMAGE_SIDE) return false;
  if (!uv || image.channel > 0 || image.generateMipmaps || image.mipmaps.length > 0) return false;
  if (!image.matrixAutoUpdate || image.rotation || offset.x || offset.y || repeat.x !== 1 || repeat.y !== 1)
    return false;
  for (let vertex = 0; vertex < uv.count; vertex++) {
    if (!(Math.max(Math.abs(uv.getX(vertex) - 0.5), Math.abs(uv.getY(vertex) - 0.5)) <= 0.5)) return false;
  }
  return true;
}

/** The width and height of the cell that an image takes. */
export function cellOf({ width, height }: Texture): number[] {
  return [width, height].map(MathUtils.ceilPowerOfTwo);
}

export function mostCells(image: Texture): number {
  const [width, height] = cellOf(image);
  return (MAX_SIDE / width) * (MAX_SIDE / height);
}

export function atlasBytes(image: Texture, cells: number): number {
  const [width, height] = cellOf(image);
  return 4 * width * height * cells;
}

/** A grid of like images, which exists only on the GPU. */
export class Atlas {
  readonly texture: DataTexture;
  readonly freeCells: number[];
  private readonly cell: number[];
  private readonly columns: number;

  /** `cells` is a power of two. */
  constructor(first: Texture, cells: number) {
    const [width, height] = (this.cell = cellOf(first));
    const { colorSpace, minFilter, magFilter } = first;
    this.columns = Math.min(cells, MAX_SIDE / width);
    this.texture = new DataTexture(null, this.columns * width, (cells / this.columns) * height);
    this.texture.source.dataReady = false;
    Object.assign(this.texture, { colorSpace, minFilter, magFilter, needsUpdate: true });
    this.freeCells = Array.from({ length: cells }, (_, cell) => cell);
  }

  /** Copies an image into a free cell, moves `count` coordinates from `first` to it, and returns the cell. */
  add(image: Texture, uv: BufferAttribute, first: number, count: number, renderer: Renderer): number {
    const { cell: size, columns, texture } = this;
    const cell = this.freeCells.pop() as number;
    const corner = new Vector2((cell % columns) * size[0], Math.floor(cell / columns) * size[1]);
    // From an image that it has on the GPU, `WebGLRenderer` would copy in a way that unbinds its render target.
    image.dispose();
    renderer.copyTextureToTexture(image, texture, null, corner);
    image.dispose();

    const { array } = uv;
    for (const [axis, side] of (['width', 'height'] as const).entries()) {
      const [start, own, whole] = [corner.getComponent(axis), image[side], texture[side]];
      for (let at = 2 * first + axis; at < 2 * (first + count); at += 2) {
        array[at] = (start + MathUtils.clamp(array[at] * own, 0.5, own - 0.5)) / whole;
      }
    }
    return cell;
  }
}
