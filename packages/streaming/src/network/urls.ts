import { GlobeTilesError } from '@globe-tiles/core/internal';

/** Workers do not share the page's base, so every URL is made absolute before it goes to one. */
export function absoluteUrl(url: string, base: string | undefined = pageUrl()): URL {
  try {
    return new URL(url, base);
  } catch (cause) {
    const message =
      base === undefined ? 'This is not an absolute URL, and there is no page to resolve it.' : 'This is not a URL.';
    throw new GlobeTilesError('invalid-argument', message, { url, cause });
  }
}

export function pageUrl(): string | undefined {
  return typeof document === 'undefined' ? (globalThis.location as Location | undefined)?.href : document.baseURI;
}

/** Adds the parameters of `from` that `url` lacks, as they are written. A key never goes to another origin. */
export function inheritQuery(url: URL, from: URL): URL {
  if (!from.search || url.origin !== from.origin) return url;
  const own = new Set(url.searchParams.keys());
  for (const parameter of from.search.slice(1).split('&')) {
    const [name] = new URLSearchParams(parameter).keys();
    if (name !== undefined && !own.has(name)) appendQuery(url, parameter);
  }
  return url;
}

export function appendQuery(url: URL, parameter: string): void {
  url.search += (url.search ? '&' : '') + parameter;
}

/** Replaces each `{name}` that `values` has. */
export function fillTemplate(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{([^{}]+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? encodeURIComponent(values[name]) : whole,
  );
}

export function requireUrl(url: unknown, caller: string): string {
  const text = url instanceof URL ? url.href.replace(/%7B/gi, '{').replace(/%7D/gi, '}') : url;
  if (typeof text === 'string' && text.trim()) return text.trim();
  throw new GlobeTilesError('invalid-argument', `${caller} needs a URL, but got ${JSON.stringify(url)}.`);
}
