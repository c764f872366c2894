import {
  cutMesh,
  decodeQuantizedMesh,
  decodeText,
  Ellipsoid,
  errorAt,
  gunzipIfNeeded,
  meshQuantizedTile,
  meshSmoothTile,
  parseJson,
} from '@globe-tiles/core/internal';
import { decodeImage } from '../imagery/decode-image';
import { withGrants } from '../network/access';
import { fetchBytes, type Download, type FileRequest, type Network } from '../network/fetch-bytes';
import { OfflineStore, type OfflineSettings } from '../offline/offline-store';
import { readThrough } from '../offline/read-through';
import { systemClock } from '../scheduling/clock';
import { watched } from '../scheduling/watchdog';
import type { Job, JobInput, JobRunner, JobSettings, Radii } from './job';
import type { JobHandler, JobScope } from './job-module';

export interface JobTools extends Network {
  decodeImage: typeof decodeImage;
  /** Downloads in place of `fetch`, under its own limits and watchdog. */
  relay?: (request: FileRequest) => Promise<Download>;
  /** The job modules that a worker's script has brought with it. */
  modules?: Record<string, { default: JobHandler<never, unknown> } | undefined>;
}

export const SYSTEM_TOOLS: JobTools = { fetch: (url, init) => fetch(url, init), clock: systemClock, decodeImage };

const stores = new Map<string, OfflineStore>();

/** Does jobs on the thread that calls it. */
export function localJobRunner(tools: JobTools = SYSTEM_TOOLS): JobRunner {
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
  switch (job.kind) {
    case 'bytes':
      return read(job.input, (bytes) => bytes);
    case 'json':
      return read(job.input, (bytes) => parseJson(bytes, limits));
    case 'text':
      return read(job.input, (bytes) => decodeText(gunzipIfNeeded(bytes, limits.maxInflatedBytes)));
    case 'image':
      return read(job.input, (bytes) => tools.decodeImage(bytes, limits.maxInflatedBytes));
    case 'quantizedMesh':
      return read(job.input, (bytes) => {
        const tile = decodeQuantizedMesh(bytes, limits);
        return {
          mesh: meshQuantizedTile(tile, bodyOf(job.ellipsoid), job.rectangle),
          available: tile.metadata?.available,
        };
      });
    case 'smoothMesh':
      return meshSmoothTile(bodyOf(job.ellipsoid), job.rectangle, 0);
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
    const result = offline
      ? readThrough(storeFor(offline), keyedByRange(input), download, decodeInTime, signal)
      : download().then(({ bytes }) => decodeInTime(bytes));
    return await result.catch(rethrowAt(input.url));
  }
  return { limits, signal, read };
}

/** The parts of one file are stored apart. */
function keyedByRange(request: FileRequest): FileRequest {
  const { url, cacheKey = url, headers } = request;
  return headers?.range ? { ...request, cacheKey: `${cacheKey} ${headers.range}` } : request;
}

function rethrowAt(url: string | undefined): (thrown: unknown) => never {
  return (thrown) => {
    throw errorAt(url, thrown);
  };
}

function storeFor(settings: OfflineSettings): OfflineStore {
  const key = JSON.stringify(settings);
  const store = stores.get(key) ?? new OfflineStore(settings);
  stores.set(key, store);
  return store;
}

function bodyOf({ equatorialRadius, polarRadius }: Radii): Ellipsoid {
  return new Ellipsoid(equatorialRadius, polarRadius);
}
