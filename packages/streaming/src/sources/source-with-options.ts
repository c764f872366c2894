import type { Credit, BuiltInContext, SourceOptions, SourceTerms } from './source';

interface BuiltInSource<Kind, Tiles> extends SourceTerms {
  kind: Kind;
  open(context: BuiltInContext, signal: AbortSignal): Promise<Tiles>;
}

/** What the library's sources share: the user's terms, credit and access, which is kept to `ownUrls`. */
export function sourceWithOptions<Kind extends string, Tiles extends { credits?: readonly Credit[] }>(
  kind: Kind,
  options: SourceOptions,
  ownUrls: () => readonly (string | URL)[],
  open: (context: BuiltInContext, signal: AbortSignal) => Tiles | Promise<Tiles>,
): BuiltInSource<Kind, Tiles> {
  return {
    kind,
    allowOffline: options.allowOffline,
    allowPrefetch: options.allowPrefetch,
    async open(globeContext, signal) {
      const context = globeContext.withAccess(options, ownUrls());
      const tiles = await open(context, signal);
      return { ...tiles, context, credits: [...(tiles.credits ?? []), options.attribution ?? ''].filter(Boolean) };
    },
  };
}
