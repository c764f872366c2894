import { gunzipIfNeeded } from '../bytes/gzip';
import { describeWrongBody } from '../bytes/json';
import { isUntold, type Sha256 } from '../untold/container';
import { readUntold } from '../untold/read-untold';
import { batchModel } from './batch-model';
import { invalid, shown } from './checks';
import type { DecodedContent, Model } from './decoded-content';
import type { Decoding } from './decoding';
import { readModel } from './gltf-model';
import { magicOf } from './legacy-tile';

export interface PayloadSetting {
  /** The side of the cube within which meshes are batched. Left out, none are. */
  batchCell?: number;
  sha256: Sha256;
}

/** Reads a file of a scene manifest, on its own axes. The result is whole only if `decoding.needs` is still empty. */
export async function decodePayload(
  bytes: Uint8Array,
  { batchCell, sha256 }: PayloadSetting,
  decoding: Decoding,
): Promise<DecodedContent> {
  const model = await readPayload(gunzipIfNeeded(bytes, decoding.limits.maxInflatedBytes), sha256, decoding);
  if (!model) return { models: [], clouds: [] };
  return { models: [batchCell === undefined ? model : batchModel(model, batchCell, decoding)], clouds: [] };
}

function readPayload(bytes: Uint8Array, sha256: Sha256, decoding: Decoding): Promise<Model | undefined> {
  if (isUntold(bytes)) return readUntold(bytes, decoding.allowance, sha256);
  const wrongBody = describeWrongBody(bytes);
  // A model that says Z is up is not turned.
  if (magicOf(bytes) === 'glTF' || wrongBody === 'JSON') return readModel(bytes, { upAxis: 'Z' }, decoding);
  const found =
    wrongBody ?? `${bytes.length} bytes with the wrong magic ${shown(String.fromCharCode(...bytes.subarray(0, 8)))}`;
  throw invalid(`Expected .untold, glb or glTF, but got ${found}.`);
}
