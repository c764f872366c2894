import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { Clock } from '../scheduling/clock';
import { RetryAfterError } from '../scheduling/retry';
import { watched, type Watch } from '../scheduling/watchdog';

export interface FileRequest {
  url: string;
  headers?: Record<string, string>;
  /** Names the file in the offline cache, where its URL changes with a token. */
  cacheKey?: string;
  /** A tile's level. The offline cache evicts deep tiles first. */
  level?: number;
}

export interface Network {
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  clock: Clock;
}

export interface Download {
  bytes: Uint8Array;
  headers: Headers;
}

/** Every way that this can fail is a `GlobeTilesError`. */
export function fetchBytes(
  { url, headers }: FileRequest,
  { fetch, clock }: Network,
  maxBytes: number,
  signal: AbortSignal,
): Promise<Download> {
  return watched('The download', { clock, signal }, async (watch) => {
    try {
      const response = await fetch(url, { headers, signal: watch.signal });
      try {
        if (response.status === 204 || !response.ok) throw statusError(response, url);
        return { bytes: await readBody(response, maxBytes, watch), headers: response.headers };
      } catch (refusal) {
        // An unread body would hold its connection.
        response.body?.cancel().catch(() => {});
        throw refusal;
      }
    } catch (cause) {
      if (cause instanceof GlobeTilesError) throw cause;
      const message = 'The request failed. The server is out of reach, or does not allow this origin (CORS).';
      throw new GlobeTilesError('network', message, { url, cause });
    }
  });
}

function statusError({ status, headers }: Response, url: string): GlobeTilesError {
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

async function readBody({ body, headers }: Response, maxBytes: number, { feed }: Watch): Promise<Uint8Array> {
  const refuse = (): GlobeTilesError =>
    new GlobeTilesError('too-large', `The response is over the limit of ${maxBytes} bytes (maxResponseBytes).`);
  if (Number(headers.get('content-length')) > maxBytes) throw refuse();
  if (!body) return new Uint8Array();

  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      length += chunk.value.length;
      if (length > maxBytes) throw refuse();
      chunks.push(chunk.value);
      feed();
    }
  } finally {
    reader.releaseLock();
  }
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}
