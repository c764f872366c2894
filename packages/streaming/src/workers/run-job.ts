import {
  cutMesh,
  decodeQuantizedMesh,
  Ellipsoid,
  errorAt,
  meshQuantizedTile,
  meshSmoothTile,
  parseJson,
} from '@globe-tiles/core/internal';
import { decodeImage } from '../imagery/decode-image';
import { fetchBytes, type Network } from '../network/fetch-bytes';
import { systemClock } from '../scheduling/clock';
import { watched } from '../scheduling/watchdog';
import type { Job, JobInput, JobRunner, JobSettings, Radii } from './job';

export interface JobTools extends Network {
  decodeImage: typeof decodeImage;
}

const SYSTEM_TOOLS: JobTools = { fetch: (url, init) => fetch(url, init), clock: systemClock, decodeImage };

/** Does jobs on the thread that calls it. */
export function localJobRunner(tools: JobTools = SYSTEM_TOOLS): JobRunner {
  return { run: (job, settings, signal) => runJob(job, settings, signal, tools) };
}

async function runJob(job: Job, { limits }: JobSettings, signal: AbortSignal, tools: JobTools): Promise<unknown> {
  async function read<Result>(input: JobInput, decode: (bytes: Uint8Array) => Result): Promise<Awaited<Result>> {
    const isFile = 'url' in input;
    try {
      const bytes = isFile ? (await fetchBytes(input, tools, limits.maxResponseBytes, signal)).bytes : input;
      return await watched('Decoding', { clock: tools.clock, signal }, async () => await decode(bytes));
    } catch (thrown) {
      throw errorAt(isFile ? input.url : undefined, thrown);
    }
  }

  switch (job.kind) {
    case 'json':
      return read(job.input, (bytes) => parseJson(bytes, limits));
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

function bodyOf({ equatorialRadius, polarRadius }: Radii): Ellipsoid {
  return new Ellipsoid(equatorialRadius, polarRadius);
}
