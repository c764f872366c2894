import {
  errorAt,
  GlobeTilesError,
  hasHoles,
  parseLayerJson,
  type TerrainMesh,
  type TileAddress,
} from '@globe-tiles/core/internal';
import type { HoleFiller } from '../elevation/hole-filler';
import { absoluteUrl, inheritQuery, requireUrl } from '../network/urls';
import { withRecipe } from './recipe';
import type { BuiltInContext, SourceOptions } from './source';
import type { RegionalProvider, TerrainSource } from './terrain-source';
import { TerrainLayer } from './terrain-layer';

const MAX_PARENTS = 16;

/**
 * Terrain that a `layer.json` describes: quantized-mesh, or the older heightmap-1.0.
 * @param url The folder that holds `layer.json`, or that file. Its query goes with every request to the same origin.
 */
export function quantizedMesh(url: string | URL, options: SourceOptions = {}): TerrainSource {
  const folder = requireUrl(url, 'quantizedMesh()');
  if (folder.includes('{z}')) {
    const message = 'quantizedMesh() takes the folder of a layer.json. For a template, use quantizedMeshTiles().';
    throw new GlobeTilesError('invalid-argument', message, { url: folder });
  }
  const source: TerrainSource = {
    kind: 'terrain',
    allowOffline: options.allowOffline,
    allowPrefetch: options.allowPrefetch,
    async open(globeContext: BuiltInContext, signal) {
      const context = globeContext.withAccess(options, [folder]);
      return layeredProvider(await openLayers(layerJsonUrl(folder), context, signal), options, context);
    },
  };
  return withRecipe(source, quantizedMesh, url, options);
}

function layerJsonUrl(folder: string, child?: URL): URL {
  const url = absoluteUrl(folder, child?.href);
  if (!/\.json$/i.test(url.pathname)) url.pathname = `${url.pathname.replace(/\/$/, '')}/layer.json`;
  return child ? inheritQuery(url, child) : url;
}

/** A layer, then the layers that its `parentUrl` leads to. */
async function openLayers(first: URL, context: BuiltInContext, signal: AbortSignal): Promise<TerrainLayer[]> {
  const layers: TerrainLayer[] = [];
  const seen = new Set<string>();
  for (let url: URL | undefined = first; url;) {
    const { href } = url;
    try {
      if (seen.has(href)) throw new GlobeTilesError('unsupported', '"parentUrl" leads back to this layer.');
      if (seen.add(href).size > MAX_PARENTS + 1) {
        throw new GlobeTilesError('too-large', `The chain of "parentUrl" is longer than ${MAX_PARENTS} layers.`);
      }
      const description = parseLayerJson(await context.run({ kind: 'json', input: { url: href } }, signal));
      if (layers.length > 0 && description.tiling !== layers[0].description.tiling) {
        throw new GlobeTilesError('unsupported', 'A parent layer must have the same projection as its child.');
      }
      layers.push(new TerrainLayer(description, url, context));
      url = description.parentUrl ? layerJsonUrl(description.parentUrl, url) : undefined;
    } catch (thrown) {
      throw errorAt(href, thrown);
    }
  }
  return layers;
}

/** Each tile comes from the first layer that has it. */
function layeredProvider(layers: TerrainLayer[], options: SourceOptions, context: BuiltInContext): RegionalProvider {
  let fillHoles: HoleFiller | undefined;

  function has(tile: TileAddress): boolean | undefined {
    const answers = layers.map((layer) => layer.has(tile));
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  }

  async function loadWithHoles(tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh | undefined> {
    for (const layer of layers) {
      try {
        await layer.readIndexesFor(tile);
        const mesh = layer.has(tile) === false ? undefined : await layer.load(tile, signal);
        if (mesh) return mesh;
      } catch (error) {
        const isLeftToParent = layer.has(tile) === false && has(tile) !== false;
        if (!isLeftToParent) throw error;
      }
    }
    return undefined;
  }

  async function load(tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh | undefined> {
    const mesh = await loadWithHoles(tile, signal);
    if (!mesh || !hasHoles(mesh)) return mesh;
    const { holeFillerFor } = await import('../elevation/hole-filler');
    return (fillHoles ??= holeFillerFor(provider, context))(mesh, tile, signal);
  }

  const provider: RegionalProvider = {
    tiling: layers[0].description.tiling,
    host: layers[0].host,
    attributions: [...layers.map((layer) => layer.description.attribution), options.attribution ?? ''].filter(Boolean),
    layer: layers[layers.length - 1].description,
    get revision() {
      return layers.reduce((sum, layer) => sum + layer.revision, 0);
    },
    has,
    hasBelow: (tile) => layers.some((layer) => layer.hasBelow(tile)),
    describesBelow: (tile) => layers.some((layer) => layer.isIndex(tile) && layer.has(tile) !== false),
    load,
    loadWithHoles,
  };
  return provider;
}
