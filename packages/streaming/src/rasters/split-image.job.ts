import { bitmapOf } from '../imagery/decode-image';
import type { ImagePixels } from '../imagery/image-pixels';
import type { JobInput } from '../workers/job';
import type { JobScope } from '../workers/job-module';
import { splitImage } from './tile-canvas';

export interface SplitInput {
  file: JobInput;
  side: number;
}

export default function splitImageFile({ file, side }: SplitInput, { read, limits }: JobScope): Promise<ImagePixels[]> {
  return read(file, async (bytes) => splitImage(await bitmapOf(bytes, limits.maxInflatedBytes), side));
}
