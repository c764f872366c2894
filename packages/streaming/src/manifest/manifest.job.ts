// Fetches a scene manifest and compiles it, or fetches one of its payloads.
import {
  compileManifest,
  describeWrongBody,
  GlobeTilesError,
  gunzipIfNeeded,
  parseJson,
  type SceneManifest,
} from '@globe-tiles/core/internal';
import type { FileRequest } from '../network/fetch-bytes';
import type { JobScope } from '../workers/job-module';

export interface ManifestJobInput {
  request: FileRequest;
  expects: 'manifest' | 'payload';
}

export default function readManifestFile(
  { request, expects }: ManifestJobInput,
  { read, limits }: JobScope,
): Promise<SceneManifest | Uint8Array> {
  return read(request, (stored) => {
    if (expects === 'manifest') return compileManifest(parseJson(stored, limits));
    const bytes = gunzipIfNeeded(stored, limits.maxInflatedBytes);
    // Refused here, a sign-in page stays out of the offline cache.
    const body = describeWrongBody(bytes);
    if (body && body !== 'JSON') throw new GlobeTilesError('invalid-data', `Expected a tile, but got ${body}.`);
    return bytes;
  });
}
