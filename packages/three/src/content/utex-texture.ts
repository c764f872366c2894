import type { Utex } from '@globe-tiles/core/internal';
import {
  CompressedTexture,
  DataTexture,
  HalfFloatType,
  RGBA_ASTC_4x4_Format,
  Vector2,
  type CompressedPixelFormat,
} from 'three';
import { usesNodeMaterials, type Renderer } from '../gpu/renderer';
import type { ImageOrigin } from './image-detail';
import type { TileImage } from './textures';

/** In the order of three.js's constants, which are consecutive. */
const ASTC_BLOCKS = '4,4 5,4 5,5 6,5 6,6 8,5 8,6 8,8 10,5 10,6 10,8 10,10 12,10 12,12';
const ASTC_BLOCK_BYTES = 16;

type UtexImage = TileImage & Pick<ImageOrigin, 'block'>;

/** Gives `undefined` for ASTC where the GPU has none. */
export function utexImage(utex: Utex, renderer: Renderer | undefined): UtexImage | undefined {
  const { format, isPremultiplied, hasTwoComponents } = utex;
  const image = format === 'astc' ? renderer && astcImage(utex, renderer) : plainImage(utex);
  return image && { ...image, isPremultiplied, hasTwoComponents };
}

function plainImage({ format, levels }: Utex): UtexImage {
  const isFloat = format === 'rgba16f';
  const mipmaps = levels.map(({ width, height, data }) => ({
    width,
    height,
    data: isFloat ? new Uint16Array(new Uint8Array(data).buffer) : asGrey(data),
  }));
  const texture = new DataTexture(mipmaps[0].data, mipmaps[0].width, mipmaps[0].height);
  Object.assign(texture, { mipmaps }, isFloat && { type: HalfFloatType });
  return { texture, block: [1, 1], isLinear: true };
}

/**
 * Channels of sixteen normalized bits are an extension in both WebGL and WebGPU. It has all four, since `WebGPURenderer`
 * shares a shader between materials whatever their textures' channels, and would draw the others grey.
 */
function asGrey(data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(2 * data.length).fill(255);
  for (let at = 0; at < bytes.length; at += 4) bytes.fill(data[at / 2 + 1], at, at + 3);
  return bytes;
}

function astcImage(utex: Utex, renderer: Renderer): UtexImage | undefined {
  const hasAstc = usesNodeMaterials(renderer)
    ? renderer.hasFeature('texture-compression-astc')
    : renderer.extensions.has('WEBGL_compressed_texture_astc');
  if (!hasAstc) return undefined;
  const needsWholeBlocks = usesNodeMaterials(renderer) && 'isWebGPUBackend' in renderer.backend;
  const levels = needsWholeBlocks ? inWholeBlocks(utex) : utex.levels;
  const [{ width, height }] = levels;
  const format = (RGBA_ASTC_4x4_Format + ASTC_BLOCKS.split(' ').indexOf(utex.block.join())) as CompressedPixelFormat;
  return {
    texture: new CompressedTexture(levels, width, height, format),
    coverage: new Vector2(utex.levels[0].width / width, utex.levels[0].height / height),
    block: needsWholeBlocks ? utex.block : [1, 1],
  };
}

/** WebGPU refuses such a size as 1024 in blocks of 6. A level that gains a block by this repeats its last. */
function inWholeBlocks({ block, levels }: Utex): Utex['levels'] {
  const blocksIn = ({ width, height }: { width: number; height: number }): number[] => [
    Math.ceil(width / block[0]),
    Math.ceil(height / block[1]),
  ];
  const [fullWidth, fullHeight] = blocksIn(levels[0]).map((count, axis) => count * block[axis]);
  return levels.map((level, index) => {
    const size = { width: Math.max(1, fullWidth >> index), height: Math.max(1, fullHeight >> index) };
    const [[columns, rows], [ownColumns, ownRows]] = [blocksIn(size), blocksIn(level)];
    if (columns === ownColumns && rows === ownRows) return { ...size, data: level.data };
    const data = new Uint8Array(columns * rows * ASTC_BLOCK_BYTES);
    for (let at = 0; at < columns * rows; at++) {
      const [column, row] = [Math.min(at % columns, ownColumns - 1), Math.min(Math.floor(at / columns), ownRows - 1)];
      const from = (row * ownColumns + column) * ASTC_BLOCK_BYTES;
      data.set(level.data.subarray(from, from + ASTC_BLOCK_BYTES), at * ASTC_BLOCK_BYTES);
    }
    return { ...size, data };
  });
}
