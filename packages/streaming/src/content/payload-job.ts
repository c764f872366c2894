import type { JobModule } from '../workers/job-module';
import type { ContentInput, ContentResult } from './content-job';

export const payloadJob: JobModule<ContentInput, ContentResult> = {
  name: 'payload',
  script: () => JOB_SCRIPTS.payload,
  load: () => import('./payload.job'),
};
