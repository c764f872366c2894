import type { GlobeTilesError } from '@globe-tiles/core/internal';

export interface ByteLimit {
  bytes: number;
  refuse: () => GlobeTilesError;
}

/** Stops reading as soon as the limit is passed. */
export async function readStream(
  stream: ReadableStream<Uint8Array>,
  limit: ByteLimit,
  onChunk?: () => void,
): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      length += chunk.value.length;
      if (length > limit.bytes) throw limit.refuse();
      chunks.push(chunk.value);
      onChunk?.();
    }
  } finally {
    reader.releaseLock();
  }
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}
