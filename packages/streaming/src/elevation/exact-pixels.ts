import {
  describeWrongBody,
  elevationPngPixels,
  GlobeTilesError,
  layoutOfImage,
  type Pixels,
} from '@globe-tiles/core/internal';
import { decodeBitmap } from '../content/decode-bitmap';
import { readImageHeader } from '../imagery/image-header';

/** The very values that an elevation tile stores, or an error: a pixel that is nearly right is a spike. */
export async function exactPixels(bytes: Uint8Array, maxBytes: number): Promise<Pixels> {
  const header = readImageHeader(bytes);
  if (!header) {
    const found = describeWrongBody(bytes) ?? `${bytes.length} other bytes`;
    throw new GlobeTilesError('invalid-data', `Expected a PNG or WebP elevation tile, but got ${found}.`);
  }
  if (header.isCutShort) throw new GlobeTilesError('invalid-data', `The image is cut short at ${bytes.length} bytes.`);
  checkIsExact(bytes);
  layoutOfImage(header);
  const pixels = elevationPngPixels(bytes, maxBytes);
  if (pixels) return pixels;

  if (typeof createImageBitmap === 'undefined') {
    throw new GlobeTilesError('unsupported', 'WebP and interlaced PNG need a browser. Use plain PNG tiles here.');
  }
  const bitmap = await decodeBitmap(bytes, maxBytes);
  try {
    const data = (await readByVideoFrame(bitmap)) ?? readByCanvas(bitmap);
    return { width: bitmap.width, height: bitmap.height, data };
  } finally {
    bitmap.close();
  }
}

function checkIsExact(bytes: Uint8Array): void {
  if (bytes[0] === 0x89 && bytes[24] === 16) {
    throw new GlobeTilesError('unsupported', 'The PNG has 16 bits a channel. Terrain-RGB and Terrarium have 8.');
  }
  if (bytes[0] === 0x89 || isLosslessWebp(bytes)) return;
  const message = 'The image is JPEG or lossy WebP, which ruins heights. Use PNG or lossless WebP elevation tiles.';
  throw new GlobeTilesError('unsupported', message);
}

function isLosslessWebp(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 12; at + 8 <= bytes.length; at += 8 + 2 * Math.ceil(view.getUint32(at + 4, true) / 2)) {
    if (String.fromCharCode(...bytes.subarray(at, at + 4)) === 'VP8L') return true;
  }
  return false;
}

/** Unlike a canvas, a frame neither multiplies by alpha nor gets noise from a browser's guard against fingerprinting. */
async function readByVideoFrame(bitmap: ImageBitmap): Promise<Uint8Array | undefined> {
  if (typeof VideoFrame === 'undefined') return undefined;
  let frame: VideoFrame | undefined;
  try {
    frame = new VideoFrame(bitmap, { timestamp: 0 });
    const format = frame.format ?? '';
    if (!/^(RGB|BGR)[AX]$/.test(format)) return undefined;
    const data = new Uint8Array(4 * bitmap.width * bitmap.height);
    await frame.copyTo(data, { layout: [{ offset: 0, stride: 4 * bitmap.width }] });
    for (let at = 0; at < data.length; at += 4) {
      if (format[0] === 'B') [data[at], data[at + 2]] = [data[at + 2], data[at]];
      if (format[3] === 'X') data[at + 3] = 255;
    }
    return data;
  } catch {
    return undefined;
  } finally {
    frame?.close();
  }
}

function readByCanvas(bitmap: ImageBitmap): Uint8Array {
  const { width, height } = bitmap;
  const canvas = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!canvas || !readsBackExactly(canvas)) {
    const message = 'This browser alters pixels that are read back, so WebP heights would be wrong. Use PNG tiles.';
    throw new GlobeTilesError('unsupported', message);
  }
  canvas.globalCompositeOperation = 'copy';
  canvas.drawImage(bitmap, 0, 0);
  const data = new Uint8Array(canvas.getImageData(0, 0, width, height).data.buffer);
  // A canvas has rounded the colour of any pixel that is not opaque, so that is no data.
  for (let at = 3; at < data.length; at += 4) if (data[at] < 255) data[at] = 0;
  return data;
}

function readsBackExactly(canvas: OffscreenCanvasRenderingContext2D): boolean {
  const { width, height } = canvas.canvas;
  const known = canvas.createImageData(width, height);
  for (let at = 0; at < known.data.length; at++) known.data[at] = at % 4 === 3 ? 255 : at % 251;
  canvas.putImageData(known, 0, 0);
  return canvas.getImageData(0, 0, width, height).data.every((value, at) => value === known.data[at]);
}
