import { GlobeTilesError, isTileTemplate } from '@globe-tiles/core/internal';
import { fillTemplate, requireUrl } from '../network/urls';
import { builtInSource } from '../rasters/built-in-source';
import { checkPyramid, overridden, refuse, type ImageryOptions } from '../rasters/tile-options';
import { tileUrlMaker } from '../rasters/tile-template';
import type { ImagerySource } from './imagery-source';
import { withRecipe } from './recipe';

/** The options of `xyzImagery`. */
export interface XyzImageryOptions extends ImageryOptions {
  /** For `{s}`: a list, or a string of single letters. Default: `'abc'`. */
  subdomains?: string | readonly string[];
  /** Pixels a side. Default: 256. */
  tileSize?: number;
  /** Zoom 0 is one tile in `'mercator'`, the default, and two side by side in `'geographic'`. */
  projection?: 'mercator' | 'geographic';
  /** Added to `{z}`, for a server that gives those first tiles another number than 0. */
  zoomOffset?: number;
}

/**
 * Imagery from a URL template, as most map servers have it. Zooms run from 0 to 19 unless the options say otherwise.
 * @param template A URL with `{z}`, `{x}` and `{y}` (`{-y}` where rows count from the south), or with `{quadkey}`.
 */
export function xyzImagery(template: string | URL, options: XyzImageryOptions = {}): ImagerySource {
  const pattern = requireUrl(template, 'xyzImagery()');
  const { subdomains = 'abc', zoomOffset = 0, projection } = options;
  const hasQuadkey = pattern.includes('{quadkey}');
  if (!isTileTemplate(pattern)) {
    const message = 'An imagery URL needs {z}, {x} and {y}, or {quadkey}.';
    throw new GlobeTilesError('invalid-argument', message, { url: pattern });
  }
  checkPyramid(options);
  if (!subdomains?.length) refuse('subdomains', 'a list with at least one name', subdomains);
  if (!Number.isInteger(zoomOffset)) refuse('zoomOffset', 'a whole number', zoomOffset);
  if (hasQuadkey && projection === 'geographic') refuse('projection', "'mercator' for {quadkey}", projection);
  // The quadkey of zoom 0 is empty.
  const pyramid = overridden({ projection, minZoom: Math.max(hasQuadkey ? 1 : 0, -zoomOffset) }, options);

  const source = builtInSource(
    options,
    () => [...subdomains].map((s) => fillTemplate(pattern, { s })),
    () => {
      const getTile = tileUrlMaker([pattern], { subdomains, zoomOffset });
      return { ...pyramid, host: getTile({ z: 0, x: 0, y: 0 }).host, getTile };
    },
  );
  return withRecipe(source, xyzImagery, template, options);
}
