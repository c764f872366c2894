import type { Fetch } from '../network/access';
import type { ImagerySource } from '../sources/imagery-source';
import { withRecipe } from '../sources/recipe';
import type { BuiltInContext } from '../sources/source';
import { xyzImagery } from '../sources/xyz-imagery';
import { folderUrl, NO_STORING_OR_PREFETCH, type ProviderOptions } from './service';

const CREDIT = '&copy; <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

/** The OpenStreetMap Foundation's map. It needs no key, and its usage policy allows only light use. */
export function osmImagery(options: ProviderOptions = {}): ImagerySource {
  const base = folderUrl(options.baseUrl ?? 'https://tile.openstreetmap.org');
  const template = `${new URL('.', base).href}{z}/{x}/{y}.png${base.search}`;
  const source: ImagerySource = {
    kind: 'imagery',
    ...NO_STORING_OR_PREFETCH,
    async open(globeContext: BuiltInContext, signal) {
      const context = globeContext.withAccess(options, [base]);
      // The servers block requests with no Referer, and a worker that was started from a blob sends none.
      const fetch: Fetch = (url, init) => context.fetch(url, { ...init, referrerPolicy: 'origin' });
      const tiles = await xyzImagery(template, { ...NO_STORING_OR_PREFETCH, maxZoom: 19, fetch }).open(context, signal);
      return { ...tiles, credits: [CREDIT, options.attribution ?? ''] };
    },
  };
  return withRecipe(source, osmImagery, options);
}
