import { absoluteUrl, requireUrl } from '../network/urls';
import type { Credit } from '../sources/source';
import { folderUrl, requireSecret, type ProviderOptions, type Service } from './service';

/** What Google's sources need. */
export interface GoogleOptions extends ProviderOptions {
  /** An API key for the Map Tiles API. */
  readonly key: string;
  /** Where the application hosts the Google Maps logo, which the terms ask for. Without it, the name is shown. */
  readonly logoUrl?: string | URL;
}

export const GOOGLE: Service = {
  name: 'Google',
  secret: 'key',
  refusals: [400, 401, 403],
  throttling: /quotaExceeded|rateLimitExceeded/,
  cureForRefusal: 'Check that it is right, that the Map Tiles API is on for it, and that it allows this page.',
  cureForNotFound: "This often means that billing is off for the key's project.",
};

const BRAND = 'Google Maps';

export function checkGoogleOptions(options: GoogleOptions): { key: string; base: URL; credits: Credit[] } {
  const key = requireSecret(options?.key, GOOGLE);
  const { baseUrl = 'https://tile.googleapis.com', logoUrl, attribution = '' } = options;
  const brand = logoUrl ? `<img src="${absoluteUrl(requireUrl(logoUrl, 'logoUrl')).href}" alt="${BRAND}">` : BRAND;
  return { key, base: folderUrl(baseUrl), credits: [brand, attribution] };
}

/** A reseller's credits usually bring Google's logo. If none that stays on screen does, the name is added. */
export function withGoogleCredit(credits: readonly Credit[]): readonly Credit[] {
  const isBrand = (credit: Credit): boolean =>
    credit instanceof Object && !credit.collapsible && /google/i.test(credit.html);
  return credits.some(isBrand) ? credits : [BRAND, ...credits];
}
