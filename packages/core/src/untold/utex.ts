import { bytesAt, invalid, unsupported } from '../content/checks';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { Fields, startsWith } from './fields';

export interface UtexLevel {
  width: number;
  height: number;
  /** A view of the file. */
  data: Uint8Array;
}

export interface Utex {
  format: 'astc' | 'rgba16f' | 'r16';
  /** Texels across and down one block. It is 1 × 1 except in ASTC. */
  block: readonly [number, number];
  isPremultiplied: boolean;
  /** Of a normal map: X is in its colour and Y in its alpha. */
  hasTwoComponents: boolean;
  /** Largest first, each half the last. */
  levels: UtexLevel[];
}

const HEADER_BYTES = 64;
/** The largest texture that every WebGPU device takes. */
const MAX_SIDE = 8192;
/** In the order of Metal's pixel formats, which skip a number after 6 × 6. */
// prettier-ignore
const ASTC_BLOCKS: (Utex['block'] | undefined)[] = [
  [4, 4], [5, 4], [5, 5], [6, 5], [6, 6], undefined, [8, 5], [8, 6], [8, 8],
  [10, 5], [10, 6], [10, 8], [10, 10], [12, 10], [12, 12],
];

export function isUtex(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'UTEX\0\0\0\0');
}

export function readUtex(bytes: Uint8Array, maxBytes: number): Utex {
  if (!isUtex(bytes)) throw invalid('The file does not start as a .utex does.');
  const header = new Fields(bytes, 0, HEADER_BYTES, 'The .utex header');
  const [version, flags, width, height, levelCount, pixelFormat] = [8, 12, 16, 20, 24, 28].map((at) => header.u32(at));
  if (version !== 1) throw unsupported(`Only .utex version 1 is read, and this is version ${version}.`);
  const { format, block, blockBytes } = layoutOf(pixelFormat, bytes[32], bytes[33]);
  if (width * height === 0) throw invalid(`The .utex is ${width} x ${height} texels.`);
  if (Math.max(width, height) > MAX_SIDE) {
    throw new GlobeTilesError(
      'too-large',
      `A .utex of ${width} x ${height} texels is over the limit of ${MAX_SIDE} a side.`,
    );
  }
  if (levelCount < 1 || levelCount > 32 - Math.clz32(Math.max(width, height))) {
    throw invalid(`A .utex of ${width} x ${height} texels cannot have ${levelCount} mip levels.`);
  }
  const payload = bytesAt(bytes, header.u32(36), header.u32(40), 'The .utex payload');
  if (payload.length > maxBytes) {
    throw new GlobeTilesError('too-large', `The .utex is over the limit of ${maxBytes} bytes (maxInflatedBytes).`);
  }

  const levels = Array.from({ length: levelCount }, (_, level) => {
    const entry = new Fields(bytes, HEADER_BYTES + 16 * level, 16, `Mip level ${level}`);
    const size = { width: Math.max(1, width >> level), height: Math.max(1, height >> level) };
    const length = Math.ceil(size.width / block[0]) * Math.ceil(size.height / block[1]) * blockBytes;
    if (entry.u32(4) !== length || entry.u32(8) !== size.width || entry.u32(12) !== size.height) {
      throw invalid(`${entry.name} should be ${size.width} x ${size.height} texels in ${length} bytes.`);
    }
    return { ...size, data: bytesAt(payload, entry.u32(0), length, entry.name) };
  });
  return { format, block, isPremultiplied: (flags & 2) > 0, hasTwoComponents: (flags & 4) > 0, levels };
}

function layoutOf(
  pixelFormat: number,
  across: number,
  down: number,
): Pick<Utex, 'format' | 'block'> & { blockBytes: number } {
  if (pixelFormat === 115) return { format: 'rgba16f', block: [1, 1], blockBytes: 8 };
  if (pixelFormat === 20) return { format: 'r16', block: [1, 1], blockBytes: 2 };
  // The material's slot decides between sRGB and linear.
  if (!(ASTC_BLOCKS[pixelFormat - 186] ?? ASTC_BLOCKS[pixelFormat - 204])) {
    throw unsupported(`The .utex has the pixel format ${pixelFormat}, which is not read.`);
  }
  const block = ASTC_BLOCKS.find((known) => known?.[0] === across && known[1] === down);
  if (!block) throw invalid(`The .utex has blocks of ${across} x ${down} texels, which ASTC does not.`);
  return { format: 'astc', block, blockBytes: 16 };
}
