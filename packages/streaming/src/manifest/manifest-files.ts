import type { SceneManifest } from '@globe-tiles/core/internal';
import type { BuiltInContext } from '../sources/source';
import type { JobModule } from '../workers/job-module';
import type { ManifestJobInput } from './manifest.job';

const manifestJob: JobModule<ManifestJobInput, SceneManifest | Uint8Array> = {
  name: 'manifest',
  script: () => JOB_SCRIPTS.manifest,
  load: () => import('./manifest.job'),
};

export function readManifest(context: BuiltInContext, url: string, signal: AbortSignal): Promise<SceneManifest> {
  return context.runModule(manifestJob, { request: { url }, expects: 'manifest' }, signal) as Promise<SceneManifest>;
}

/** The offline cache evicts files of a higher `level` first. */
export function readPayload(
  context: BuiltInContext,
  url: string,
  level: number,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const input: ManifestJobInput = { request: { url, level }, expects: 'payload' };
  return context.runModule(manifestJob, input, signal) as Promise<Uint8Array>;
}
