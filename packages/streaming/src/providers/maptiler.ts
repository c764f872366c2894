import { decodeText, GlobeTilesError } from '@globe-tiles/core/internal';
import { terrainRgb } from '../elevation/image-terrain';
import type { Fetch } from '../network/access';
import { fetchBytes } from '../network/fetch-bytes';
import { tileJsonImagery } from '../rasters/tilejson-imagery';
import { systemClock } from '../scheduling/clock';
import type { ImagerySource } from '../sources/imagery-source';
import { quantizedMesh } from '../sources/quantized-mesh';
import { withRecipe } from '../sources/recipe';
import type { BuiltInContext, SourceOptions } from '../sources/source';
import type { TerrainSource } from '../sources/terrain-source';
import { folderUrl, notFoundMessage, requireSecret, type ProviderOptions, type Service } from './service';
import { signedFetch } from './signed-fetch';

/** What MapTiler's sources need. */
export interface MapTilerOptions extends ProviderOptions {
  /** An API key from MapTiler Cloud. */
  readonly key: string;
  /** The id of the tiles, as it stands in their URL after `/tiles/`. */
  readonly tileset?: string;
}

const MAPTILER: Service = {
  name: 'MapTiler',
  secret: 'key',
  refusals: [401, 403],
  cureForRefusal: 'Check in MapTiler Cloud that it exists, and that it allows the origin of this page.',
  cureForNotFound: 'Check the id in the tileset option.',
};

const CREDITS = [
  '<a href="https://www.maptiler.com/copyright/">&copy; MapTiler</a>',
  '<a href="https://www.openstreetmap.org/copyright">&copy; OpenStreetMap contributors</a>',
].join(' ');
const MAX_MANIFEST_BYTES = 2 ** 25;

/** MapTiler's quantized-mesh terrain. */
export function mapTilerTerrain(options: MapTilerOptions): TerrainSource {
  const source = mapTilerSource(options, 'terrain-quantized-mesh-v2', 'layer.json', quantizedMesh);
  return withRecipe(source, mapTilerTerrain, options);
}

/** MapTiler's Terrain-RGB heights. They are WebP, so they need a browser. */
export function mapTilerTerrainRgb(options: MapTilerOptions): TerrainSource {
  return withRecipe(mapTilerSource(options, 'terrain-rgb-v2', 'tiles.json', terrainRgb), mapTilerTerrainRgb, options);
}

/** MapTiler's imagery. The default tileset is `'satellite-v2'`. */
export function mapTilerImagery(options: MapTilerOptions): ImagerySource {
  return withRecipe(mapTilerSource(options, 'satellite-v2', 'tiles.json', tileJsonImagery), mapTilerImagery, options);
}

function mapTilerSource<Source extends TerrainSource | ImagerySource>(
  options: MapTilerOptions,
  defaultTileset: string,
  manifestName: string,
  sourceAt: (url: URL, options: SourceOptions) => Source,
): Source {
  const key = requireSecret(options?.key, MAPTILER);
  const { baseUrl = 'https://api.maptiler.com', tileset = defaultTileset, allowOffline, allowPrefetch } = options;
  const manifest = new URL(`tiles/${encodeURIComponent(tileset)}/${manifestName}`, folderUrl(baseUrl));
  const attribution = [CREDITS, options.attribution ?? ''].join(' ');
  const source = sourceAt(manifest, { allowOffline, allowPrefetch, attribution });
  return {
    ...source,
    open(globeContext: BuiltInContext, signal: AbortSignal) {
      const context = globeContext.withAccess(options, [manifest]);
      const signed = signedFetch(context.fetch, MAPTILER, { base: manifest, query: { key } });
      const fetch: Fetch = (url, init) => (url === manifest.href ? withoutKey(signed, url, init) : signed(url, init));
      return source.open(context.withAccess({ fetch }, []), signal);
    },
  };
}

/** A manifest repeats the key in its tile URLs, and would take it into the offline cache, or to another origin. */
async function withoutKey(fetch: Fetch, url: string, init: RequestInit): Promise<Response> {
  const network = { fetch: () => fetch(url, init), clock: systemClock };
  const download = fetchBytes({ url }, network, MAX_MANIFEST_BYTES, init.signal as AbortSignal);
  const { bytes, headers } = await download.catch((error: GlobeTilesError) => {
    const { code, status } = error;
    throw code === 'not-found' ? new GlobeTilesError(code, notFoundMessage(MAPTILER, error), { url, status }) : error;
  });
  return new Response(decodeText(bytes).replace(/([?&]key=|\\u0026key=)[^&"\\]*/g, '$1'), { headers });
}
