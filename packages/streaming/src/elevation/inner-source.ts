import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { BuiltInContext } from '../sources/source';
import { openTerrain, type RegionalProvider, type TerrainSource } from '../sources/terrain-source';

/** A source made of others. Each keeps its own terms for the offline cache; any one can forbid prefetching. */
export function sourceMadeOf(
  caller: string,
  sources: TerrainSource[],
  combine: (providers: RegionalProvider[], context: BuiltInContext) => RegionalProvider,
): TerrainSource {
  if (!sources.every((source) => source?.kind === 'terrain')) {
    throw new GlobeTilesError('invalid-argument', `${caller} needs terrain sources, such as quantizedMesh(url).`);
  }
  return {
    kind: 'terrain',
    allowPrefetch: sources.every(({ allowPrefetch }) => allowPrefetch !== false),
    async open(context: BuiltInContext, signal) {
      const open = (source: TerrainSource): Promise<RegionalProvider> =>
        openTerrain(source, context.withAccess({ allowOffline: source.allowOffline }, []), signal);
      return combine(await Promise.all(sources.map(open)), context);
    },
  };
}
