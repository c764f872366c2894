import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { ImagerySource, ImageryTiles } from '../sources/imagery-source';
import { withRecipe } from '../sources/recipe';
import type { BuiltInContext } from '../sources/source';
import { askService } from './ask-service';
import { checkGoogleOptions, GOOGLE, type GoogleOptions } from './google';
import { ViewportCredits } from './google-viewport';
import type { Permit } from './permit-keeper';
import { NO_STORING_OR_PREFETCH, requireField } from './service';
import { signedFetch } from './signed-fetch';

/** What Google's 2D tiles show. The names are those of its `createSession` call. */
export interface GoogleMapStyle {
  /** Default: `'satellite'`. */
  readonly mapType?: 'satellite' | 'roadmap' | 'terrain';
  /** Such as `['layerRoadmap']`, for roads and labels over satellite imagery. */
  readonly layerTypes?: readonly string[];
  /** Only `layerTypes`, on a clear background. */
  readonly overlay?: boolean;
  readonly styles?: readonly object[];
}

/** The options of `googleImagery`. */
export interface GoogleImageryOptions extends GoogleOptions, GoogleMapStyle {
  /** Of the labels. Default: `'en-US'`. */
  readonly language?: string;
  /** Whose view of borders and names to show. Default: `'US'`. */
  readonly region?: string;
}

interface Session {
  permit: Permit;
  tileWidth: unknown;
}

/** Google's 2D tiles. */
export function googleImagery(options: GoogleImageryOptions): ImagerySource {
  const { key, base, credits } = checkGoogleOptions(options);
  const { mapType = 'satellite', language = 'en-US', region = 'US', overlay, styles } = options;
  if (!['satellite', 'roadmap', 'terrain'].includes(mapType)) {
    const message = `mapType must be 'satellite', 'roadmap' or 'terrain', but is ${JSON.stringify(mapType)}.`;
    throw new GlobeTilesError('invalid-argument', message);
  }
  // Google has no terrain map without the roads.
  const layerTypes =
    mapType === 'terrain' ? [...new Set(['layerRoadmap', ...(options.layerTypes ?? [])])] : options.layerTypes;
  const body = { mapType, language, region, layerTypes, overlay, styles };

  async function createSession(context: BuiltInContext, signal: AbortSignal): Promise<Session> {
    const url = new URL('v1/createSession', base);
    const answer = await askService(context, GOOGLE, { url, query: { key }, body }, signal);
    const query = { session: requireField(answer, 'session', GOOGLE), key };
    return { permit: { base, query }, tileWidth: answer.tileWidth };
  }

  const source: ImagerySource = {
    kind: 'imagery',
    ...NO_STORING_OR_PREFETCH,
    async open(globeContext: BuiltInContext, signal) {
      const context = globeContext.withAccess(options, [base]);
      const renew = async (): Promise<Permit> => (await createSession(context, context.lifetime)).permit;
      return { ...openGoogleTiles(context, await createSession(context, signal), renew), credits };
    },
  };
  return withRecipe(source, googleImagery, options);
}

export function openGoogleTiles(
  outer: BuiltInContext,
  { permit, tileWidth }: Session,
  renew: () => Promise<Permit>,
): ImageryTiles {
  const { base } = permit;
  const fetch = signedFetch(outer.fetch, GOOGLE, permit, renew);
  const context = outer.withAccess({ ...NO_STORING_OR_PREFETCH, fetch }, []);
  const viewport = new ViewportCredits(context, base);
  return {
    context,
    host: base.host,
    maxZoom: 22,
    tileSize: Number(tileWidth) || undefined,
    allowPrefetch: false,
    getTile: ({ z, x, y }) => new URL(`v1/2dtiles/${z}/${x}/${y}`, base),
    creditsFor: (tiles) => viewport.creditsFor(tiles),
  };
}
