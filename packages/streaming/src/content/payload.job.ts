import { decodePayload } from '@globe-tiles/core/internal';
import { sha256 as sha256InScript } from '@noble/hashes/sha2.js';
import type { JobScope } from '../workers/job-module';
import type { ContentInput, ContentResult } from './content-job';
import { runDecoding } from './run-decoding';

/** The browser's own is faster, but a page that is not served securely has none. */
async function sha256(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  return crypto.subtle ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)) : sha256InScript(bytes);
}

export default function decodeManifestPayload(input: ContentInput, scope: JobScope): Promise<ContentResult> {
  const { bytes, batchCell } = input;
  return runDecoding(input, scope, (decoding) => decodePayload(bytes, { batchCell, sha256 }, decoding));
}
