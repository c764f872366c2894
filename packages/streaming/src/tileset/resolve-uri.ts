import { GlobeTilesError } from '@globe-tiles/core/internal';
import { inheritQuery } from '../network/urls';

/** Makes absolute a URI found in the file at `base`. It gains that file's query, if it stays on the same origin. */
export function resolveUri(uri: string, base: string): string {
  if (/^\s*(data|blob):/i.test(uri)) return uri.trim();
  try {
    // Windows tools write backslashes, and some then escape them. URL parsing mends only the plain ones.
    const url = new URL(
      uri.replace(/^[^?#]*/, (path) => path.replace(/\\|%5C/gi, '/')),
      base,
    );
    url.hash = '';
    return inheritQuery(url, new URL(base)).href;
  } catch (cause) {
    const path = JSON.stringify(uri.replace(/\?.*/s, '').slice(0, 200));
    throw new GlobeTilesError('invalid-argument', `It refers to ${path}, which is not a URL.`, { url: base, cause });
  }
}

/** Requests to one host share a cap. */
export function hostOf(url: string): string {
  return /^https?:\/\/([^/?#]*)/.exec(url)?.[1].replace(/.*@/, '') ?? '';
}
