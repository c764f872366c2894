/** How long a response may be served from the store, by its headers. Times are milliseconds since 1970. */
export interface Freshness {
  freshUntil: number;
  /** Once stale, it may still be shown when the server cannot be reached. */
  mayServeStale: boolean;
}

const DAY = 86_400_000;

/** `undefined` if the response must not be stored. */
export function freshnessOf(headers: Headers, now: number): Freshness | undefined {
  const control = (headers.get('cache-control') ?? '').toLowerCase();
  if (/\bno-store\b/.test(control) || headers.get('vary')?.includes('*')) return undefined;
  const mayServeStale = !/\b(must-revalidate|no-cache)\b/.test(control);
  const lifetime = /\bno-cache\b/.test(control) ? 0 : lifetimeOf(control, headers, now);
  const freshUntil = now + lifetime - 1000 * (Number(headers.get('age')) || 0);
  return freshUntil > now || mayServeStale ? { freshUntil, mayServeStale } : undefined;
}

function lifetimeOf(control: string, headers: Headers, now: number): number {
  const maxAge = /(?:^|[\s,])max-age="?(\d+)/.exec(control);
  if (maxAge) return 1000 * Number(maxAge[1]);
  const sent = Date.parse(headers.get('date') ?? '') || now;
  const expires = headers.get('expires');
  if (expires !== null) return Date.parse(expires) - sent || 0;
  // With no word from the server, browsers take a tenth of the file's age.
  return Math.min(DAY, (sent - Date.parse(headers.get('last-modified') ?? '')) / 10) || 0;
}
