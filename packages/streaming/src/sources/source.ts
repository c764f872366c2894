import type { Ellipsoid, Rectangle, TileAddress, Tiling } from '@globe-tiles/core/internal';
import { grantOf, type Fetch } from '../network/access';
import type { FileRequest } from '../network/fetch-bytes';
import { absoluteUrl } from '../network/urls';
import type { Job, JobKind, JobOf, JobResult, JobRunner, JobSettings } from '../workers/job';
import type { JobModule } from '../workers/job-module';

/** A file to read. A relative URL is resolved against the page. A `range` header asks for a part of it. */
export type SourceRequest = string | URL | { url: string | URL; headers?: Readonly<Record<string, string>> };

/** A tile that a source is asked for. `x` counts from 180° W and `y` from the north. */
export interface SourceTile {
  readonly z: number;
  readonly x: number;
  readonly y: number;
  /** Degrees. */
  readonly bounds: Rectangle;
}

/** A tile's file, for the globe to fetch. */
export interface TileRequest {
  url: string | URL;
  headers?: Record<string, string>;
  /** Names the file in the offline cache, where its URL changes with a token. */
  cacheKey?: string;
}

/** What a globe lends to a source of your own. Reads keep to the globe's limits, and use its offline cache. */
export interface SourceContext {
  readonly ellipsoid: Ellipsoid;
  /** A context that reads as `options` say. Its headers and credentials go only to the origins of `ownUrls`. */
  withAccess(options: SourceOptions, ownUrls: readonly (string | URL)[]): this;
  readBytes(request: SourceRequest, signal: AbortSignal): Promise<Uint8Array>;
  /** In UTF-8, UTF-16 or Latin-1, gzipped or not. */
  readJson(request: SourceRequest, signal: AbortSignal): Promise<unknown>;
  /** In UTF-8, UTF-16 or Latin-1, gzipped or not. */
  readText(request: SourceRequest, signal: AbortSignal): Promise<string>;
  /** Has the source's credits read again, when some have arrived late. */
  creditsChanged(): void;
}

/** What a globe lends to the built-in sources. */
export interface BuiltInContext extends SourceContext {
  /** Aborts when the globe is disposed of. */
  lifetime: AbortSignal;
  /** What this context's requests go through, for a provider to wrap. */
  fetch: Fetch;
  run<Kind extends JobKind>(job: JobOf<Kind>, signal: AbortSignal): Promise<JobResult<Kind>>;
  runModule<Input, Result>(module: JobModule<Input, Result>, input: Input, signal: AbortSignal): Promise<Result>;
}

/** What a provider's terms of use may forbid. Both are allowed by default. */
export interface SourceTerms {
  /** False keeps the source's files out of the offline cache. */
  readonly allowOffline?: boolean;
  /** False loads its tiles only when they are on screen. */
  readonly allowPrefetch?: boolean;
}

/** The options that every source takes. */
export interface SourceOptions extends SourceTerms {
  /** Sent to the source's own origin, and to no other. */
  readonly headers?: Readonly<Record<string, string>>;
  /** As in `fetch`, for the source's own origin. `'include'` sends its cookies across origins. */
  readonly credentials?: RequestCredentials;
  /** Makes every request of the source, to any origin, in place of the global `fetch`. Pass `init` on. */
  readonly fetch?: Fetch;
  /** A credit to show with the data, as text or HTML. */
  readonly attribution?: string;
}

/** A source only describes its data, so one can serve any number of globes. Each opens it for itself. */
export interface Source<Kind extends string, Provider> extends SourceTerms {
  readonly kind: Kind;
  open(context: BuiltInContext, signal: AbortSignal): Promise<Provider>;
}

/** HTML or plain text. Only a credit that is `collapsible` may be put behind a button; a string is not. */
export type Credit = string | { html: string; collapsible: boolean };

export interface TileProvider {
  readonly tiling: Tiling;
  /** Empty if no network is used. */
  readonly host: string;
  readonly attributions: readonly Credit[];
  /** More credits, for the tiles that are on screen. It is asked in each frame that differs from the last. */
  creditsFor?(tiles: readonly TileAddress[]): readonly Credit[];
}

export function createSourceContext(
  ellipsoid: Ellipsoid,
  jobs: JobRunner,
  settings: JobSettings,
  lifetime: AbortSignal,
  creditsChanged: () => void = () => {},
): BuiltInContext {
  const read = async (kind: 'bytes' | 'json' | 'text', request: SourceRequest, signal: AbortSignal): Promise<never> =>
    jobs.run({ kind, input: fileRequestOf(request) }, settings, signal) as Promise<never>;
  return {
    ellipsoid,
    lifetime,
    creditsChanged,
    fetch: (url, init) => (settings.fetch ?? fetch)(url, init),
    withAccess(options, ownUrls) {
      const narrowed: JobSettings = {
        limits: settings.limits,
        offline: options.allowOffline === false ? undefined : settings.offline,
        grants: [...(settings.grants ?? []), grantOf(options, ownUrls)],
        fetch: options.fetch ?? settings.fetch,
      };
      return createSourceContext(ellipsoid, jobs, narrowed, lifetime, creditsChanged);
    },
    readBytes: (request, signal) => read('bytes', request, signal),
    readJson: (request, signal) => read('json', request, signal),
    readText: (request, signal) => read('text', request, signal),
    run: (job, signal) => jobs.run(job as Job, settings, signal),
    runModule: (module, input, signal) =>
      jobs.run({ kind: 'module', name: module.name, input }, settings, signal, module) as Promise<never>,
  };
}

function fileRequestOf(request: SourceRequest): FileRequest {
  const { url, headers } = typeof request === 'string' || request instanceof URL ? { url: request } : request;
  return { url: absoluteUrl(`${url}`).href, headers: headers && grantOf({ headers }, []).headers };
}
