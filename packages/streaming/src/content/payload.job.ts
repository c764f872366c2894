import { decodePayload } from '@globe-tiles/core/internal';
import type { JobScope } from '../workers/job-module';
import type { ContentInput, ContentResult } from './content-job';
import { runDecoding } from './run-decoding';

export default function decodeManifestPayload(input: ContentInput, scope: JobScope): Promise<ContentResult> {
  return runDecoding(input, scope, (decoding) => decodePayload(input.bytes, input.batchCell, decoding));
}
