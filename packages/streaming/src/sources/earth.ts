import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { ImagerySource } from './imagery-source';
import type * as Earth from './open-earth';
import { withRecipe } from './recipe';
import type { BuiltInContext } from './source';
import type { TerrainSource } from './terrain-source';

/** The built-in Earth's relief. It is the default terrain, and is downloaded only when a globe uses it. */
export function earthTerrain(): TerrainSource {
  const source: TerrainSource = {
    kind: 'terrain',
    open: (context: BuiltInContext) => withEarth((earth) => earth.openEarthTerrain(context)),
  };
  return withRecipe(source, earthTerrain);
}

/** The built-in Earth's colour. It is the default imagery, and a good base for a stack of regional imagery. */
export function earthImagery(): ImagerySource {
  const source: ImagerySource = { kind: 'imagery', open: () => withEarth((earth) => earth.openEarthImagery()) };
  return withRecipe(source, earthImagery);
}

async function withEarth<Opened>(open: (earth: typeof Earth) => Promise<Opened>): Promise<Opened> {
  try {
    return await open(await import('./open-earth'));
  } catch (cause) {
    throw new GlobeTilesError('network', 'The built-in Earth, @globe-tiles/earth, could not be imported.', { cause });
  }
}
