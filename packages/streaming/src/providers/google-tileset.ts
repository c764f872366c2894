import type { Fetch } from '../network/access';
import { withRecipe } from '../sources/recipe';
import type { BuiltInContext } from '../sources/source';
import type { TilesetLocation, TilesetSource } from '../sources/tileset-source';
import { askService } from './ask-service';
import { checkGoogleOptions, GOOGLE, type GoogleOptions } from './google';
import type { Permit } from './permit-keeper';
import { NO_STORING_OR_PREFETCH } from './service';
import { signedFetch } from './signed-fetch';

/** Google's Photorealistic 3D Tiles, for a `TilesetLayer`. They cover the Earth, so the globe needs no terrain. */
export function googleTileset(options: GoogleOptions): TilesetSource {
  const { key, base, credits } = checkGoogleOptions(options);
  const root = new URL(`v1/3dtiles/root.json?key=${encodeURIComponent(key)}`, base);
  const source: TilesetSource = {
    kind: 'tileset',
    ...NO_STORING_OR_PREFETCH,
    async open(context: BuiltInContext, signal) {
      const own = context.withAccess(options, [base]);
      return { ...(await openGoogleTileset(own, root, () => Promise.resolve(root), signal)), credits };
    },
  };
  return withRecipe(source, googleTileset, options);
}

/** `keyedRoot` has the key in its query. `findRoot` gives it again when a session ends. */
export async function openGoogleTileset(
  context: BuiltInContext,
  keyedRoot: URL,
  findRoot: () => Promise<URL>,
  signal: AbortSignal,
): Promise<TilesetLocation> {
  const { url, text, permit } = await readRoot(context, keyedRoot, signal);
  const renew = async (): Promise<Permit> => (await readRoot(context, await findRoot(), context.lifetime)).permit;
  const signed = signedFetch(context.fetch, GOOGLE, permit, renew);
  // Each request for the root is billed, so the layer is given the one that has been read.
  const fetch: Fetch = (target, init) => (target === url ? Promise.resolve(new Response(text)) : signed(target, init));
  return { url, context: context.withAccess({ ...NO_STORING_OR_PREFETCH, fetch }, []), allowPrefetch: false };
}

async function readRoot(
  context: BuiltInContext,
  keyedRoot: URL,
  signal: AbortSignal,
): Promise<{ url: string; text: string; permit: Permit }> {
  const url = new URL(keyedRoot.pathname, keyedRoot);
  const query = Object.fromEntries(keyedRoot.searchParams);
  const text = JSON.stringify(await askService(context, GOOGLE, { url, query }, signal));
  // The session is named only in content URIs, some tiles down.
  const session = Object.fromEntries(new URLSearchParams(/[?&](session=[^&#"]+)/.exec(text)?.[1]));
  return { url: url.href, text, permit: { base: new URL('/', url), query: { ...query, ...session } } };
}
