import { GlobeTilesError, isTileTemplate, type Rectangle } from '@globe-tiles/core/internal';
import { requireUrl } from '../network/urls';
import { checkPyramid, refuse, type Pyramid } from '../rasters/tile-options';
import { tileUrlMaker, type TemplateSettings } from '../rasters/tile-template';
import type { BuiltInContext, SourceOptions } from '../sources/source';
import { sourceWithOptions } from '../sources/source-with-options';
import type { TerrainSource, TerrainTiles } from '../sources/terrain-source';

/** What every tiled terrain source takes. Each of these overrides what the server's own description says. */
export interface TerrainOptions extends SourceOptions {
  /** The first zoom that has tiles. */
  minZoom?: number;
  /** The last zoom that has tiles. */
  maxZoom?: number;
  /** Degrees. No tile outside them is asked for. A `west` above `east` crosses the antimeridian. */
  bounds?: Rectangle;
}

/** What the library's tiled sources share: the user's terms, credit and access, which is kept to `ownUrls`. */
export function tiledSource(
  options: TerrainOptions & Pyramid,
  ownUrls: () => readonly (string | URL)[],
  open: (context: BuiltInContext, signal: AbortSignal) => TerrainTiles | Promise<TerrainTiles>,
): TerrainSource {
  checkPyramid(options);
  return sourceWithOptions('terrain', options, ownUrls, open);
}

/** A source whose layout is all in its template and its options. */
export function templateSource(
  url: string | URL,
  caller: string,
  options: TerrainOptions & TemplateSettings & Pick<TerrainTiles, 'format' | 'projection'>,
): TerrainSource {
  const template = requireUrl(url, caller);
  if (!isTileTemplate(template)) {
    throw new GlobeTilesError('invalid-argument', `${caller} needs a URL with {z}, {x} and {y}.`, { url: template });
  }
  const { format, projection, minZoom, maxZoom, bounds, subdomains = 'abc', rowsFromNorth } = options;
  if (!(subdomains?.length > 0)) refuse('subdomains', 'a list or a string with at least one entry', subdomains);
  const urlMaker = (): ReturnType<typeof tileUrlMaker> => tileUrlMaker([template], { subdomains, rowsFromNorth });
  // Stepping along a row visits each subdomain.
  const ownUrls = (): URL[] => Array.from(subdomains, (_, x) => urlMaker()({ z: 8, x, y: 0 }));
  return tiledSource(options, ownUrls, () => ({
    format,
    projection,
    minZoom,
    maxZoom,
    bounds,
    host: ownUrls()[0].host,
    getTile: urlMaker(),
  }));
}
