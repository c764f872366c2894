import { bitmapOf, checkedHeader } from '../imagery/decode-image';
import type { JobInput } from '../workers/job';
import type { JobScope } from '../workers/job-module';

/** Gives an image file's bytes once they are known to be an image within the limits. */
export default function readWholeImage(file: JobInput, { read, limits }: JobScope): Promise<Uint8Array> {
  return read(file, async (bytes) => {
    if (!checkedHeader(bytes, limits.maxInflatedBytes)) (await bitmapOf(bytes, limits.maxInflatedBytes)).close();
    return bytes;
  });
}
