import { gunzipIfNeeded } from '../bytes/gzip';
import { batchModel } from './batch-model';
import type { DecodedContent } from './decoded-content';
import type { Decoding } from './decoding';
import { readModel } from './gltf-model';

/** Reads a file of a scene manifest, on its own axes. The result is whole only if `decoding.needs` is still empty. */
export async function decodePayload(
  stored: Uint8Array,
  batchCell: number | undefined,
  decoding: Decoding,
): Promise<DecodedContent> {
  const bytes = gunzipIfNeeded(stored, decoding.limits.maxInflatedBytes);
  const model = await readModel(bytes, { upAxis: 'Z' }, decoding);
  if (!model) return { models: [], clouds: [] };
  return { models: [batchCell === undefined ? model : batchModel(model, batchCell, decoding)], clouds: [] };
}
