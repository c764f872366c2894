import { decodeImage } from '../imagery/decode-image';
import readOffline from '../offline/offline.job';
import { systemClock } from '../scheduling/clock';
import type { JobRunner } from './job';
import { jobRunnerWith, type JobTools } from './job-runner';

export const SYSTEM_TOOLS: JobTools = {
  fetch: (url, init) => fetch(url, init),
  clock: systemClock,
  decodeImage,
  readOffline,
};

/** For where there are no workers. */
export function localJobRunner(tools: JobTools = SYSTEM_TOOLS): JobRunner {
  return jobRunnerWith(tools);
}
