import { absoluteUrl, requireUrl } from '../network/urls';
import type { Credit, BuiltInContext, SourceOptions } from '../sources/source';
import type { TilesetSource } from '../sources/tileset-source';

export interface LocatedTileset {
  /** Absolute. */
  url: string;
  context: BuiltInContext;
  credits: readonly Credit[];
  allowPrefetch: boolean;
}

/** Finds a layer's `tileset.json`, and joins the layer's options to its source's terms. */
export async function locateTileset(
  source: string | TilesetSource,
  options: SourceOptions,
  globeContext: BuiltInContext,
  signal: AbortSignal,
): Promise<LocatedTileset> {
  const { headers, credentials, fetch, attribution } = options;
  const opener: Omit<TilesetSource, 'kind'> = typeof source === 'string' ? { open: () => ({ url: source }) } : source;
  const allowOffline = options.allowOffline !== false && opener.allowOffline !== false;
  // A provider wraps the layer's `fetch`, so that comes first. The headers wait until their origin is known.
  const outer = globeContext.withAccess({ fetch, allowOffline }, []);
  const location = await opener.open(outer, signal);
  const { href: url } = absoluteUrl(requireUrl(location?.url, "A tileset source's answer"));
  return {
    url,
    // Every context is a whole one; only its public type is narrower.
    context: ((location.context ?? outer) as BuiltInContext).withAccess({ headers, credentials }, [url]),
    credits: [...(location.credits ?? []), ...(attribution ? [attribution] : [])],
    allowPrefetch: [options, opener, location].every(({ allowPrefetch }) => allowPrefetch !== false),
  };
}
