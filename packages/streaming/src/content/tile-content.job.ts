import { decodeContent, Ellipsoid } from '@globe-tiles/core/internal';
import type { JobScope } from '../workers/job-module';
import type { ContentInput, ContentResult } from './content-job';
import { runDecoding } from './run-decoding';

export default function decodeTileContent(input: ContentInput, scope: JobScope): Promise<ContentResult> {
  const { bytes, upAxis, ecefFromTile, radii } = input;
  const setting = { upAxis, ecefFromTile, ellipsoid: new Ellipsoid(radii.equatorialRadius, radii.polarRadius) };
  return runDecoding(input, scope, (decoding) => decodeContent(bytes, setting, decoding));
}
