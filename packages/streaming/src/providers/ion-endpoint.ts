import { GlobeTilesError, isJsonObject } from '@globe-tiles/core/internal';
import { absoluteUrl } from '../network/urls';
import type { Credit, BuiltInContext } from '../sources/source';
import { askService } from './ask-service';
import type { Permit } from './permit-keeper';
import { folderUrl, requireField, requireSecret, type ProviderOptions, type Service } from './service';
import { signedFetch } from './signed-fetch';

/** What Cesium ion's sources need. */
export interface IonOptions extends ProviderOptions {
  /** An access token from the ion dashboard. */
  readonly token: string;
}

export const ION: Service = {
  name: 'Cesium ion',
  secret: 'token',
  refusals: [401],
  cureForRefusal: 'Check in the ion dashboard that it exists, may read this asset, and allows the URL of this page.',
  cureForNotFound: 'Check the asset id, and that the asset has been added to the account that the token belongs to.',
};

const OPENERS = { TERRAIN: 'ionTerrain()', IMAGERY: 'ionImagery()', '3DTILES': 'ionTileset()' };

/** Ion's answer on where an asset is. */
export interface Endpoint {
  /** Set if the asset is served by someone else. */
  externalType: string | undefined;
  /** `url` and `accessToken`, or an external asset's options. */
  fields: Record<string, unknown>;
  credits: Credit[];
}

export interface OpenAsset {
  /** With the application's headers, credentials and `fetch`. */
  context: BuiltInContext;
  endpoint: Endpoint;
  /** For a renewal, which no one tile may cancel. */
  askAgain: () => Promise<Endpoint>;
}

/** Checks the arguments at once, and gives the function that looks the asset up. */
export function assetOpener(
  type: keyof typeof OPENERS,
  assetId: number,
  options: IonOptions,
  search: Record<string, string> = {},
): (context: BuiltInContext, signal: AbortSignal) => Promise<OpenAsset> {
  if (!Number.isSafeInteger(assetId) || assetId < 1) {
    const message = `${OPENERS[type]} takes an asset id first: a whole number, such as those in ION_ASSETS.`;
    throw new GlobeTilesError('invalid-argument', message);
  }
  const headers = { authorization: `Bearer ${requireSecret(options?.token, ION)}` };
  const url = new URL(`v1/assets/${assetId}/endpoint`, folderUrl(options.baseUrl ?? 'https://api.cesium.com'));
  url.search = new URLSearchParams(search).toString();

  async function ask(context: BuiltInContext, signal: AbortSignal): Promise<Endpoint> {
    const answer = await askService(context, { ...ION, refusals: [401, 403] }, { url, headers }, signal);
    const found = requireField(answer, 'type', ION);
    if (found !== type) {
      const opener = Object.entries(OPENERS).find(([name]) => name === found)?.[1];
      const cure = opener ? `Open it with ${opener}.` : 'Have ion tile it as 3D Tiles.';
      throw new GlobeTilesError('unsupported', `Asset ${assetId} is ${found}, not ${type}. ${cure}`, { url: url.href });
    }
    const externalType = typeof answer.externalType === 'string' ? answer.externalType : undefined;
    const fields = externalType && isJsonObject(answer.options) ? answer.options : answer;
    return { externalType, fields, credits: [...creditsIn(answer.attributions), options.attribution ?? ''] };
  }

  return async (globeContext, signal) => {
    const context = globeContext.withAccess(options, [url]);
    return { context, endpoint: await ask(context, signal), askAgain: () => ask(context, context.lifetime) };
  };
}

/** Where an asset that ion itself serves is, and a context that carries its token. */
export function hostedAccess({ context, endpoint, askAgain }: OpenAsset): { url: string; context: BuiltInContext } {
  if (endpoint.externalType) {
    const message = `This ion asset is served from outside ion, as ${endpoint.externalType}. Open that service by its own URL.`;
    throw new GlobeTilesError('unsupported', message);
  }
  const fetch = signedFetch(context.fetch, ION, permitOf(endpoint), async () => permitOf(await askAgain()));
  return {
    url: absoluteUrl(requireField(endpoint.fields, 'url', ION)).href,
    context: context.withAccess({ fetch }, []),
  };
}

function permitOf({ fields }: Endpoint): Permit {
  const headers = { authorization: `Bearer ${requireField(fields, 'accessToken', ION)}` };
  return { base: new URL('.', absoluteUrl(requireField(fields, 'url', ION))), headers };
}

function creditsIn(attributions: unknown): Credit[] {
  return (Array.isArray(attributions) ? attributions : [])
    .filter(isJsonObject)
    .flatMap(({ html, collapsible }) => (typeof html === 'string' ? { html, collapsible: collapsible !== false } : []));
}
