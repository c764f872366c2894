import { rowCount } from '@globe-tiles/core/internal';
import { absoluteUrl, fillTemplate, inheritQuery, pageUrl } from '../network/urls';
import { givingFiles } from './file-getters';

export interface TemplateSettings {
  /** For `{s}`: a list, or a string of single letters. Default: `'abc'`. */
  subdomains?: string | readonly string[];
  /** Added to `{z}`. */
  zoomOffset?: number;
  /** False makes `{y}` count from the south. */
  rowsFromNorth?: boolean;
  /** The file that named the templates. They are relative to it, and take on its query. */
  from?: URL;
}

/** `y` counts from the north. */
export type TileUrlMaker = (tile: { z: number; x: number; y: number }) => URL;

/** A tile always gets the same template and subdomain, so that caches know it. */
export function tileUrlMaker(templates: readonly string[], settings: TemplateSettings = {}): TileUrlMaker {
  const { subdomains = 'abc', zoomOffset = 0, rowsFromNorth = true, from } = settings;
  // The page's base may change while it runs, as a router moves about.
  const base = from?.href ?? pageUrl();
  return givingFiles<TileUrlMaker>(({ z, x, y }) => {
    const fromSouth = rowCount(z) - 1 - y;
    let quadkey = '';
    for (let bit = z - 1; bit >= 0; bit--) quadkey += ((x >> bit) & 1) + 2 * ((y >> bit) & 1);
    const s = subdomains[(x + y) % subdomains.length];
    const values = { z: z + zoomOffset, x, y: rowsFromNorth ? y : fromSouth, '-y': fromSouth, quadkey, s };
    const url = absoluteUrl(fillTemplate(templates[(x + y) % templates.length], values), base);
    return from ? inheritQuery(url, from) : url;
  });
}
