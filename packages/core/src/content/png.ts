// A canvas multiplies colour by alpha, which ruins ids and properties. So the PNGs that hold them are read here.
import { Unzlib } from 'fflate';
import { bytesAt, invalid, type Allowance } from './checks';

/** RGBA, from the top row down. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

/** By colour type: grey, RGB, palette, grey and alpha, RGBA. */
const SAMPLES: Record<number, number | undefined> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const STEP_BYTES = 16384;

/** Gives `undefined` for anything but a PNG of up to eight bits a sample that is not interlaced. */
export function decodePng(bytes: Uint8Array, allowance: Allowance): Pixels | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 33 || view.getUint32(0) !== 0x89504e47) return undefined;
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const [depth, colorType, , , interlace] = bytes.subarray(24);
  const samples = SAMPLES[colorType];
  if (!samples || ![1, 2, 4, 8].includes(depth) || interlace) return undefined;
  if (width * height === 0) throw invalid('A PNG has no pixels.');
  allowance.spend(8 * width * height, `An image of ${width} x ${height} pixels`);

  const chunks: Record<string, Uint8Array[] | undefined> = { IDAT: [], PLTE: [], tRNS: [] };
  for (let at = 8, name = ''; at + 8 <= bytes.length && name !== 'IEND'; at += 12 + view.getUint32(at)) {
    name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    chunks[name]?.push(bytesAt(bytes, at + 8, view.getUint32(at), `The PNG's ${name} chunk`));
  }
  const lineBytes = 1 + Math.ceil((width * samples * depth) / 8);
  const lines = inflate(chunks.IDAT ?? [], lineBytes * height);
  unfilter(lines, lineBytes, Math.ceil((samples * depth) / 8));

  const [palette, paletteAlpha] = [chunks.PLTE?.[0], chunks.tRNS?.[0]];
  const largest = 2 ** depth - 1;
  const data = new Uint8Array(4 * width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const sample = (index: number): number =>
      (lines[y * lineBytes + 1 + Math.floor((index * depth) / 8)] >> (8 - depth - ((index * depth) % 8))) & largest;
    for (let first = 0; first < width * samples; first += samples, to += 4) {
      for (let channel = 0; channel < 3; channel++) {
        const value = sample(samples > 2 ? first + channel : first);
        data[to + channel] = colorType === 3 ? (palette?.[3 * value + channel] ?? 0) : (value * 255) / largest;
      }
      if (colorType === 3) data[to + 3] = paletteAlpha?.[sample(first)] ?? 255;
      else data[to + 3] = samples % 2 ? 255 : sample(first + samples - 1);
    }
  }
  return { width, height, data };
}

function inflate(chunks: Uint8Array[], size: number): Uint8Array {
  // Deflate expands at most 1032-fold.
  const tooShort = invalid(`A PNG's data is corrupt, or short of the ${size} bytes that its size needs.`);
  if (size > 1032 * chunks.reduce((sum, chunk) => sum + chunk.length, 0)) throw tooShort;
  const lines = new Uint8Array(size);
  let filled = 0;
  const inflater = new Unzlib((piece) => {
    if (filled < size) lines.set(piece.subarray(0, size - filled), filled);
    filled += piece.length;
  });
  try {
    for (const chunk of chunks) {
      for (let at = 0; at < chunk.length && filled < size; at += STEP_BYTES) {
        inflater.push(chunk.subarray(at, at + STEP_BYTES));
      }
    }
  } catch {
    throw tooShort;
  }
  if (filled < size) throw tooShort;
  return lines;
}

/** Each line starts with the number of the filter that predicted its bytes from their neighbours. */
function unfilter(lines: Uint8Array, lineBytes: number, pixelBytes: number): void {
  for (let start = 0; start < lines.length; start += lineBytes) {
    const filter = lines[start];
    for (let at = start + 1; filter > 0 && at < start + lineBytes; at++) {
      const hasLeft = at - pixelBytes > start;
      const left = hasLeft ? lines[at - pixelBytes] : 0;
      const above = start ? lines[at - lineBytes] : 0;
      if (filter === 1) lines[at] += left;
      else if (filter === 2) lines[at] += above;
      else if (filter === 3) lines[at] += (left + above) >> 1;
      else lines[at] += paeth(left, above, hasLeft && start ? lines[at - lineBytes - pixelBytes] : 0);
    }
  }
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}
