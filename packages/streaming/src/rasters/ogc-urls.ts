import { absoluteUrl, inheritQuery } from '../network/urls';

export type Parameters = Readonly<Record<string, string | number | boolean | undefined>>;

/** What a URL that was copied from a browser may hold of an earlier request. */
const REQUEST_NAMES =
  /^(service|request|(accept)?versions?|layers?|styles?|format|transparent|[cs]rs|bbox|width|height|tile(matrix(set)?|row|col))$/i;

/** OGC names are the same in any case. A parameter that is `undefined` is left as the URL has it. */
export function withParameters(base: URL, parameters: Parameters): URL {
  const added = new Map<string, string>();
  for (const [name, value] of Object.entries(parameters)) {
    // Servers split lists before they decode them, so the commas stay as they are.
    const encoded = value === undefined ? undefined : encodeURIComponent(value).replaceAll('%2C', ',');
    if (encoded !== undefined) added.set(name.toLowerCase(), `${encodeURIComponent(name)}=${encoded}`);
  }
  const url = withoutParameters(base, (name) => added.has(name.toLowerCase()));
  url.search = [url.search.slice(1), ...added.values()].filter(Boolean).join('&');
  return url;
}

export function parameterOf(url: URL, name: string): string | undefined {
  return [...url.searchParams].find(([own]) => own.toLowerCase() === name)?.[1] || undefined;
}

/** The service's address, with only what is the user's own in its query, such as a key. */
export function serviceUrl(url: URL): URL {
  return withoutParameters(url, (name) => REQUEST_NAMES.test(name));
}

function withoutParameters(base: URL, isDropped: (name: string) => boolean): URL {
  const url = new URL(base);
  const pairs = url.search.slice(1).split('&');
  url.search = pairs.filter((pair) => pair && !isDropped(pair.split('=')[0])).join('&');
  return url;
}

const isFile = (url: URL): boolean => /\.xml$/i.test(url.pathname);

export function capabilitiesUrl(url: URL, service: 'WMS' | 'WMTS', version: string): URL {
  if (isFile(url)) return url;
  return withParameters(serviceUrl(url), { SERVICE: service, REQUEST: 'GetCapabilities', VERSION: version });
}

/** A server behind a proxy often states an address that nobody can reach, so one that has just answered is kept. */
export function endpointUrl(url: URL, stated: string | undefined): URL {
  const own = serviceUrl(url);
  return isFile(url) && stated ? inheritQuery(serviceUrl(absoluteUrl(keepSecure(stated, url), url.href)), own) : own;
}

/** Such a server also states `http:` for itself, which a secure page may not fetch. */
export function keepSecure(stated: string, from: URL): string {
  const plain = `http://${from.host}/`;
  return from.protocol === 'https:' && stated.startsWith(plain)
    ? `${from.origin}/${stated.slice(plain.length)}`
    : stated;
}
