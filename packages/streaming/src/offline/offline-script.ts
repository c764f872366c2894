import type { WorkerScript } from '../workers/job-module';

export const offlineScript: WorkerScript = { name: 'offline', script: () => JOB_SCRIPTS.offline };
