import { GlobeTilesError } from '@globe-tiles/core/internal';
import { absoluteUrl, requireUrl } from '../network/urls';
import type { SourceOptions } from '../sources/source';

/** What every provider takes. Its `headers` and `credentials` go only to the origin of `baseUrl`. */
export interface ProviderOptions extends SourceOptions {
  /** Where the service is, for a proxy or a self-hosted copy. */
  readonly baseUrl?: string | URL;
}

/** How a service says no. */
export interface Service {
  name: string;
  /** The option that holds the secret. */
  secret: 'key' | 'token';
  /** The statuses that mean a wrong or expired secret. */
  refusals: readonly number[];
  /** Matches the body of a refusal that only means "slow down". */
  throttling?: RegExp;
  cureForRefusal: string;
  cureForNotFound: string;
}

/** Terms that no option can loosen. */
export const NO_STORING_OR_PREFETCH = { allowOffline: false, allowPrefetch: false } as const;

export function requireSecret(secret: unknown, { name, secret: option }: Service): string {
  if (typeof secret === 'string' && /^[!-~]+$/.test(secret.trim())) return secret.trim();
  const fault = secret ? 'is not a string of printable ASCII with no spaces' : 'is missing';
  throw new GlobeTilesError('invalid-argument', `The ${name} ${option} ${fault}. Pass it as { ${option}: '...' }.`);
}

export function notFoundMessage({ name, cureForNotFound }: Service, { status }: GlobeTilesError): string {
  return `${name} answered HTTP ${status}. ${cureForNotFound}`;
}

/** Ends in a slash, so that paths resolve under it. */
export function folderUrl(url: string | URL): URL {
  const folder = absoluteUrl(requireUrl(url, 'baseUrl'));
  if (!folder.pathname.endsWith('/')) folder.pathname += '/';
  return folder;
}

/** A field that a service's answer must have. The error does not quote the answer, which holds secrets. */
export function requireField(answer: Record<string, unknown>, field: string, { name }: Service): string {
  const value = answer[field];
  if (typeof value === 'string' && value) return value;
  throw new GlobeTilesError('invalid-data', `The answer from ${name} has no "${field}". Check baseUrl.`);
}
