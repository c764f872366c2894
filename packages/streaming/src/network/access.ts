import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { SourceOptions } from '../sources/source';
import type { FileRequest } from './fetch-bytes';
import { absoluteUrl } from './urls';

/** A function like the global `fetch`. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** What goes with requests to some origins. It is plain data, so it can go to a worker. */
export interface Grant {
  origins: string[];
  headers: Record<string, string>;
  credentials?: RequestCredentials;
}

export function grantOf({ headers = {}, credentials, fetch }: SourceOptions, urls: readonly (string | URL)[]): Grant {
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
