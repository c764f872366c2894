import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { FileRequest } from './fetch-bytes';
import { absoluteUrl } from './urls';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** How a source's servers are asked. */
export interface AccessOptions {
  /** Sent to the source's own origin, and to no other. */
  readonly headers?: Readonly<Record<string, string>>;
  /** As in `fetch`, for the source's own origin. `'include'` sends its cookies across origins. */
  readonly credentials?: RequestCredentials;
  /** Makes every request of the source, to any origin, in place of the global `fetch`. Pass `init` on. */
  readonly fetch?: Fetch;
}

/** What goes with requests to some origins. It is plain data, so it can go to a worker. */
export interface Grant {
  origins: string[];
  headers: Record<string, string>;
  credentials?: RequestCredentials;
}

export function grantOf({ headers = {}, credentials, fetch }: AccessOptions, urls: readonly (string | URL)[]): Grant {
  const refusal = (message: string): GlobeTilesError => new GlobeTilesError('invalid-argument', message);
  if (fetch !== undefined && typeof fetch !== 'function')
    throw refusal('fetch must be a function like the global one.');
  if (![undefined, 'omit', 'same-origin', 'include'].includes(credentials)) {
    throw refusal("credentials must be 'omit', 'same-origin' or 'include'. A token goes in headers.");
  }
  // Every data: and file: URL has the origin "null".
  const origins = urls.map((url) => absoluteUrl(`${url}`).origin).filter((origin) => origin !== 'null');
  try {
    return { origins, credentials, headers: Object.fromEntries(new Headers(headers)) };
  } catch {
    // The platform's own message would quote the value.
    throw refusal('headers must map header names to values, with no line breaks and only Latin-1 characters.');
  }
}

/** A later grant overrides an earlier one, and the request's own headers override both. */
export function withGrants(request: FileRequest, grants: readonly Grant[] = []): FileRequest {
  return grants.reduceRight(
    (granted, { origins, headers, credentials }) =>
      origins.includes(new URL(request.url).origin)
        ? { ...granted, headers: { ...headers, ...granted.headers }, credentials: granted.credentials ?? credentials }
        : granted,
    request,
  );
}
