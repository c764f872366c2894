import { GlobeTilesError, MERCATOR, rowCount, type Rectangle } from '@globe-tiles/core/internal';
import { absoluteUrl, fillTemplate, pageUrl, requireUrl } from '../network/urls';
import { plainAttributions } from './attribution';
import type { ImagerySource } from './imagery-source';
import type { SourceTerms } from './source';

export interface XyzImageryOptions extends SourceTerms {
  /** The first zoom that has tiles. Default: 0. */
  minZoom?: number;
  /** The last zoom that has tiles. Default: 19. */
  maxZoom?: number;
  /** Degrees. Nothing is asked for or drawn outside them. A `west` above `east` crosses the antimeridian. */
  bounds?: Rectangle;
  /** The credit that the imagery's terms ask for. */
  attribution?: string;
}

const DEEPEST_ZOOM = 28;

/**
 * Web Mercator imagery, as most map servers have it.
 * @param template A URL with `{z}`, `{x}` and `{y}`, or `{-y}` where rows count from the south.
 */
export function xyzImagery(template: string | URL, options: XyzImageryOptions = {}): ImagerySource {
  const pattern = requireUrl(template, 'xyzImagery()');
  const { minZoom = 0, maxZoom = Math.max(19, minZoom), bounds, attribution = '' } = options;
  if (![/\{z\}/, /\{x\}/, /\{-?y\}/].every((placeholder) => placeholder.test(pattern))) {
    throw new GlobeTilesError('invalid-argument', 'An imagery URL needs {z}, {x} and {y}.', { url: pattern });
  }
  if (![minZoom, maxZoom].every(Number.isInteger) || minZoom < 0 || minZoom > maxZoom || maxZoom > DEEPEST_ZOOM) {
    const rule = `whole numbers with 0 ≤ minZoom ≤ maxZoom ≤ ${DEEPEST_ZOOM}`;
    throw new GlobeTilesError('invalid-argument', `Zooms must be ${rule}, but are ${minZoom} and ${maxZoom}.`);
  }
  if (bounds) checkBounds(bounds);

  return {
    kind: 'imagery',
    allowOffline: options.allowOffline,
    allowPrefetch: options.allowPrefetch,
    open(context) {
      // The page's base may change while it runs, as a router moves about.
      const base = pageUrl();
      const urlOf = (z: number, x: number, y: number): URL => {
        const path = fillTemplate(pattern, { z, x, y: rowCount(z) - 1 - y, '-y': y });
        return absoluteUrl(path, base);
      };
      return Promise.resolve({
        tiling: MERCATOR,
        host: urlOf(0, 0, 0).host,
        attributions: plainAttributions([attribution]),
        minLevel: minZoom,
        maxLevel: maxZoom,
        bounds: bounds && { ...bounds },
        load: ({ level, x, y }, signal) =>
          context.run({ kind: 'image', input: { url: urlOf(level, x, y).href, level } }, signal),
      });
    },
  };
}

function checkBounds(bounds: Rectangle): void {
  const { west, south, east, north } = bounds;
  if (Math.abs(west) <= 180 && Math.abs(east) <= 180 && west !== east && -90 <= south && south < north && north <= 90)
    return;
  const rule = '{ west, south, east, north } in degrees, with south below north';
  throw new GlobeTilesError('invalid-argument', `bounds must be ${rule}, but is ${JSON.stringify(bounds)}.`);
}
