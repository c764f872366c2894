import { rowCount } from '@globe-tiles/core/internal';
import { loadPack } from './earth';
import type { ImagerySource } from './imagery-source';
import { withRecipe } from './recipe';

/** The built-in Earth's colour. It is the default imagery, and a good base for a stack of regional imagery. */
export function earthImagery(): ImagerySource {
  const source: ImagerySource = {
    kind: 'imagery',
    async open() {
      const pack = await loadPack((earth) => earth.loadEarthImagery());
      return {
        projection: 'geographic',
        maxZoom: pack.maxLevel,
        credits: [pack.attribution],
        getTile: ({ z, x, y }) => pack.tile(z, x, rowCount(z) - 1 - y),
      };
    },
  };
  return withRecipe(source, earthImagery);
}
