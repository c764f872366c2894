import {
  cutMesh,
  decodeInflatedMesh,
  decodeText,
  errorAt,
  meshQuantizedTile,
  meshSmoothTile,
  parseInflatedJson,
} from '@globe-tiles/core/internal';
import type { decodeImage } from '../imagery/decode-image';
import { fetchBytes, type Download, type FileRequest, type Network } from '../network/fetch-bytes';
import { inflateIfNeeded } from '../network/inflate';
import { withGrants } from '../network/with-grants';
import type readOffline from '../offline/offline.job';
import { watched } from '../scheduling/watchdog';
import type { Job, JobInput, JobRunner, JobSettings } from './job';
import type { JobHandler, JobScope } from './job-module';

export interface JobTools extends Network {
  decodeImage: typeof decodeImage;
  /** A worker has it once a job has asked for the offline cache. */
  readOffline?: typeof readOffline;
  /** Downloads in place of `fetch`, under its own limits and watchdog. */
  relay?: (request: FileRequest) => Promise<Download>;
  /** The job modules that a worker's script has brought with it. */
  modules?: Record<string, { default: JobHandler<never, unknown> } | undefined>;
}

/** Does jobs on the thread that calls it. */
export function jobRunnerWith(tools: JobTools): JobRunner {
  return {
    async run(job, settings, signal, module) {
      const scope = createScope(settings, signal, tools);
      if (job.kind !== 'module') return runJob(job, scope, tools);
      const loaded = tools.modules?.[job.name] ?? (await module?.load());
      return loaded?.default(job.input as never, scope);
    },
  };
}

function runJob(job: Exclude<Job, { kind: 'module' }>, { read, limits }: JobScope, tools: JobTools): unknown {
  const inflate = (bytes: Uint8Array): Promise<Uint8Array> => inflateIfNeeded(bytes, limits.maxInflatedBytes);
  switch (job.kind) {
    case 'bytes':
      return read(job.input, (bytes) => bytes);
    case 'json':
      return read(job.input, async (bytes) => parseInflatedJson(await inflate(bytes), limits));
    case 'text':
      return read(job.input, async (bytes) => decodeText(await inflate(bytes)));
    case 'image':
      return read(job.input, (bytes) => tools.decodeImage(bytes, limits.maxInflatedBytes, job.side));
    case 'quantizedMesh':
      return read(job.input, async (bytes) => {
        const tile = await inflate(bytes).then(
          (inflated) => decodeInflatedMesh(inflated, limits),
          (gzipError: unknown) => decodeInflatedMesh(bytes, limits, gzipError),
        );
        return {
          mesh: meshQuantizedTile(tile, job.ellipsoid, job.rectangle),
          available: tile.metadata?.available,
        };
      });
    case 'smoothMesh':
      return meshSmoothTile(job.ellipsoid, job.rectangle, 0);
    case 'cutMesh':
      return cutMesh(job.source, job.cut);
  }
}

function createScope(settings: JobSettings, signal: AbortSignal, tools: JobTools): JobScope {
  const { limits, offline, grants, fetch = tools.fetch } = settings;
  async function read<Result>(input: JobInput, decode: (bytes: Uint8Array) => Result): Promise<Awaited<Result>> {
    const decodeInTime = (bytes: Uint8Array): Promise<Awaited<Result>> =>
      watched<Awaited<Result>>(
        'Decoding',
        { clock: tools.clock, signal },
        async (): Promise<Awaited<Result>> => await decode(bytes),
      );
    if (!('url' in input)) return decodeInTime(input).catch(rethrowAt(undefined));
    const request = withGrants(input, grants);
    const download = (): Promise<Download> =>
      tools.relay?.(request) ?? fetchBytes(request, { fetch, clock: tools.clock }, limits.maxResponseBytes, signal);
    const result =
      offline && tools.readOffline
        ? tools.readOffline(offline, input, download, decodeInTime, signal)
        : download().then(({ bytes }) => decodeInTime(bytes));
    return await result.catch(rethrowAt(input.url));
  }
  return { limits, signal, read };
}

function rethrowAt(url: string | undefined): (thrown: unknown) => never {
  return (thrown) => {
    throw errorAt(url, thrown);
  };
}
