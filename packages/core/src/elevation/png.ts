import { Allowance } from '../content/checks';
import { decodePng, type Pixels } from '../content/png';

const GREY = 0;
const RGB = 2;

/**
 * Gives a PNG's stored values, which a browser does not promise: it may manage colour, multiply by alpha or add noise
 * against fingerprinting, and one step of red is kilometres of height. Other files give `undefined`.
 */
export function elevationPngPixels(bytes: Uint8Array, maxBytes: number): Pixels | undefined {
  const pixels = decodePng(bytes, new Allowance(maxBytes));
  const key = pixels && transparentColor(bytes);
  if (!key) return pixels;
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] === key[0] && data[at + 1] === key[1] && data[at + 2] === key[2]) data[at + 3] = 0;
  }
  return pixels;
}

/** GDAL marks no-data in an image without alpha by naming one colour as transparent. */
function transparentColor(bytes: Uint8Array): number[] | undefined {
  const [depth, colorType] = bytes.subarray(24);
  if (depth !== 8 || (colorType !== GREY && colorType !== RGB)) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 8; at + 14 <= bytes.length; at += 12 + view.getUint32(at)) {
    if (String.fromCharCode(...bytes.subarray(at + 4, at + 8)) !== 'tRNS') continue;
    return [0, 1, 2].map((channel) => bytes[at + 9 + (colorType === RGB ? 2 * channel : 0)]);
  }
  return undefined;
}
