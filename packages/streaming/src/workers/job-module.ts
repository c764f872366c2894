import type { InputLimits } from '../network/limits';
import type { JobInput } from './job';

/** What a job may use, in a worker or on the main thread. */
export interface JobScope {
  limits: InputLimits;
  signal: AbortSignal;
  /**
   * Fetches a file, under the limits and the watchdog, and decodes it. Whatever is thrown comes out as a
   * `GlobeTilesError` that names the file. Only a file that decodes goes into the offline cache.
   */
  read: <Result>(input: JobInput, decode: (bytes: Uint8Array) => Result) => Promise<Awaited<Result>>;
}

/** The default export of a `<name>.job.ts` file. The typed arrays in its result are handed over, not copied. */
export type JobHandler<Input, Result> = (input: Input, scope: JobScope) => Result | Promise<Result>;

/** A `<name>.job.ts` file, as workers get it. */
export interface WorkerScript {
  /** The file's name in camel case. */
  name: string;
  script(): string;
}

/**
 * A kind of job that only some applications need, so it is not in the workers until it is first run:
 *
 *     const tilesetJob: JobModule<Input, Result> = {
 *       name: 'tileset',
 *       script: () => JOB_SCRIPTS.tileset,
 *       load: () => import('./tileset.job'),
 *     };
 */
export interface JobModule<Input = never, Result = unknown> extends WorkerScript {
  /** For the main thread, where there are no workers. */
  load(): Promise<{ default: JobHandler<Input, Result> }>;
}

declare global {
  /** Each `.job.ts` file as one script. The build puts the text wherever a property is read by name. */
  const JOB_SCRIPTS: Record<string, string>;
}
