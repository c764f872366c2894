import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { Clock } from '../scheduling/clock';
import { RetryAfterError } from '../scheduling/retry';
import { watched, type Watch } from '../scheduling/watchdog';
import type { Fetch } from './access';
import { readStream, type ByteLimit } from './read-stream';

export interface FileRequest {
  url: string;
  /** Names are in lower case. */
  headers?: Record<string, string>;
  credentials?: RequestCredentials;
  /** Names the file in the offline cache, where its URL changes with a token. */
  cacheKey?: string;
  /** A tile's level. The offline cache evicts deep tiles first. */
  level?: number;
}

export interface Network {
  fetch: Fetch;
  clock: Clock;
}

export interface Download {
  bytes: Uint8Array;
  headers: Headers;
}

/** Every way that this can fail is a `GlobeTilesError`. */
export function fetchBytes(
  request: FileRequest,
  { fetch, clock }: Network,
  maxBytes: number,
  signal: AbortSignal,
): Promise<Download> {
  const { url, headers, credentials } = request;
  return watched('The download', { clock, signal }, async (watch) => {
    try {
      const response = await fetch(url, { headers, credentials, signal: watch.signal });
      try {
        if (response.status === 204 || !response.ok) throw statusError(response, url);
        const limit = response.status === 200 && headers?.range ? wholeFileLimit(headers.range) : undefined;
        const bytes = await readBody(response, limit && limit.bytes < maxBytes ? limit : sizeLimit(maxBytes), watch);
        return { bytes, headers: response.headers };
      } catch (refusal) {
        // An unread body would hold its connection.
        response.body?.cancel().catch(() => {});
        throw refusal;
      }
    } catch (cause) {
      if (cause instanceof GlobeTilesError) throw cause;
      throw networkError(request, cause);
    }
  });
}

/** A browser does not say whether it was the network or CORS that failed. */
function networkError({ url, headers = {}, credentials }: FileRequest, cause: unknown): GlobeTilesError {
  const names = Object.keys(headers).filter((name) => name !== 'accept');
  const needs = [
    'Access-Control-Allow-Origin',
    ...(names.length > 0 ? [`Access-Control-Allow-Headers: ${names.join(', ')}`] : []),
    ...(credentials === 'include' ? ['Access-Control-Allow-Credentials: true'] : []),
  ];
  const message = `The request failed. The server is out of reach, or does not allow this origin (CORS): it must send ${needs.join(' and ')}.`;
  // A cause that quotes the URL may quote a key.
  return new GlobeTilesError('network', message, { url, cause: /\?\S|@/.test(String(cause)) ? undefined : cause });
}

export function statusError({ status, headers }: Response, url: string): GlobeTilesError {
  if (status === 404 || status === 410 || status === 204) {
    return new GlobeTilesError('not-found', `The server has no such file (HTTP ${status}).`, { url, status });
  }
  const message = `The server answered HTTP ${status}${status === 401 || status === 403 ? ': access is refused' : ''}.`;
  const retryAfter = headers.get('retry-after') ?? '';
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : secondsUntil(retryAfter, headers.get('date'));
  if (!(seconds > 0)) return new GlobeTilesError('http', message, { url, status });
  return Object.assign(new RetryAfterError('http', message, { url, status }), { seconds });
}

/** By the server's clock if it tells the time, since the visitor's may be far out. */
function secondsUntil(date: string, serverDate: string | null): number {
  return (Date.parse(date) - (Date.parse(serverDate ?? '') || Date.now())) / 1000;
}

function sizeLimit(bytes: number): ByteLimit {
  const message = `The response is over the limit of ${bytes} bytes (maxResponseBytes).`;
  return { bytes, refuse: () => new GlobeTilesError('too-large', message) };
}

/** The whole file is a sound answer to a range only if the range covers it. */
function wholeFileLimit(range: string): ByteLimit {
  const last = /=0-(\d*)$/.exec(range)?.[1];
  const message = 'The server sent the whole file in place of a part. Use one that answers Range requests.';
  return {
    bytes: last === undefined ? 0 : Number(last || Infinity) + 1,
    refuse: () => new GlobeTilesError('unsupported', message),
  };
}

async function readBody({ body, headers }: Response, limit: ByteLimit, { feed }: Watch): Promise<Uint8Array> {
  if (Number(headers.get('content-length')) > limit.bytes) throw limit.refuse();
  return body ? readStream(body, limit, feed) : new Uint8Array();
}
