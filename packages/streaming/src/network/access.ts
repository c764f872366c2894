import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { SourceOptions } from '../sources/source';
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
