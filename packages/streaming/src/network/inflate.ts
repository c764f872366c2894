import { GlobeTilesError, inflatesTooFar, startsLikeGzip } from '@globe-tiles/core/internal';
import { readStream } from './read-stream';

/** A browser inflates each piece whole, at most 1032-fold, so a limit is overshot by 17 MB at worst. */
const STEP_BYTES = 16384;
const TRAILER_BYTES = 8;

/** As `gunzipIfNeeded`, by the platform's own inflater, which keeps 3 kB out of every worker. */
export async function inflateIfNeeded(bytes: Uint8Array, maxBytes: number): Promise<Uint8Array> {
  if (!startsLikeGzip(bytes)) return bytes;
  // Browsers refuse the zeros or line breaks that some stores pad with, and the trailer may end in such bytes too.
  const unpadded = bytes.findLastIndex((byte) => byte > 32) + 1;
  const ends = Array.from({ length: TRAILER_BYTES + 1 }, (_, kept) => unpadded + kept);
  for (const end of [bytes.length, ...ends.filter((each) => each < bytes.length)]) {
    try {
      return await inflate(bytes.subarray(0, end), maxBytes);
    } catch (error) {
      if (error instanceof GlobeTilesError) throw error;
    }
  }
  throw new GlobeTilesError('invalid-data', `The gzip data (${bytes.length} bytes) is truncated or corrupt.`);
}

function inflate(gzip: Uint8Array, maxBytes: number): Promise<Uint8Array> {
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (source) => (at < gzip.length ? source.enqueue(gzip.slice(at, (at += STEP_BYTES))) : source.close()),
  });
  const limit = { bytes: maxBytes, refuse: () => inflatesTooFar(maxBytes) };
  return readStream(pieces.pipeThrough(new DecompressionStream('gzip')), limit);
}
