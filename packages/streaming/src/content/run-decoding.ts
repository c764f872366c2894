import { Decoding, GlobeTilesError, type Codecs, type DecodedContent } from '@globe-tiles/core/internal';
import type { JobScope } from '../workers/job-module';
import type { ContentInput, ContentResult } from './content-job';
import { decodeBitmap } from './decode-bitmap';

const CODECS: Codecs = {
  async meshopt(source, { count, stride, mode, filter }) {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    try {
      await MeshoptDecoder.ready;
    } catch (cause) {
      throw new GlobeTilesError('unsupported', 'Meshopt needs WebAssembly, which this page forbids.', { cause });
    }
    const target = new Uint8Array(count * stride);
    MeshoptDecoder.decodeGltfBuffer(target, count, stride, source, mode, filter);
    return target;
  },

  async pixels(image, allowance) {
    const bitmap = await decodeBitmap(image, allowance.maxBytes);
    try {
      const { width, height } = bitmap;
      allowance.spend(4 * width * height, `An image of ${width} x ${height} pixels`);
      const canvas = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
      if (!canvas) throw new GlobeTilesError('unsupported', 'Metadata textures need a 2D OffscreenCanvas.');
      canvas.drawImage(bitmap, 0, 0);
      return { width, height, data: new Uint8Array(canvas.getImageData(0, 0, width, height).data.buffer) };
    } finally {
      bitmap.close();
    }
  },
};

/** One attempt at a file. It gives the content, or what is needed for the next. */
export async function runDecoding(
  { bytes, supplies }: ContentInput,
  scope: JobScope,
  decode: (decoding: Decoding) => Promise<DecodedContent>,
): Promise<ContentResult> {
  const decoding = new Decoding(supplies, CODECS, scope.limits);
  const content = await scope.read(bytes, () => decode(decoding));
  const { needs } = decoding;
  return needs.length > 0 ? { needs } : { ...content, maxImageBytes: scope.limits.maxInflatedBytes };
}
