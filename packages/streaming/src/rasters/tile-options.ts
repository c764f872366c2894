import { DEEPEST_ZOOM, GlobeTilesError, type Rectangle } from '@globe-tiles/core/internal';
import type { SourceOptions } from '../sources/source';

/** What every tiled imagery source takes. Each of these overrides what the server's own description says. */
export interface ImageryOptions extends SourceOptions {
  /** The first zoom to ask for. */
  minZoom?: number;
  /** The last zoom to ask for. */
  maxZoom?: number;
  /** Degrees. Nothing is asked for or drawn outside them. A `west` above `east` crosses the antimeridian. */
  bounds?: Rectangle;
}

export interface Pyramid {
  projection?: 'mercator' | 'geographic';
  minZoom?: number;
  maxZoom?: number;
  tileSize?: number;
  bounds?: Rectangle;
}

export function checkPyramid({ projection, minZoom = 0, maxZoom = DEEPEST_ZOOM, tileSize, bounds }: Pyramid): void {
  if (projection !== undefined && projection !== 'mercator' && projection !== 'geographic') {
    refuse('projection', "'mercator' (EPSG:3857) or 'geographic' (EPSG:4326)", projection);
  }
  if (![minZoom, maxZoom].every(Number.isInteger) || minZoom < 0 || minZoom > maxZoom || maxZoom > DEEPEST_ZOOM) {
    const rule = `whole numbers with 0 <= minZoom <= maxZoom <= ${DEEPEST_ZOOM}`;
    throw new GlobeTilesError('invalid-argument', `Zooms must be ${rule}, but are ${minZoom} and ${maxZoom}.`);
  }
  if (tileSize !== undefined && !(Number.isInteger(tileSize) && tileSize > 0)) {
    refuse('tileSize', 'a whole number of pixels', tileSize);
  }
  if (bounds) checkBounds(bounds);
}

export function checkBounds(bounds: Rectangle): void {
  const { west, south, east, north } = bounds ?? {};
  const isWide = Math.abs(west) <= 180 && Math.abs(east) <= 180 && west !== east;
  if (isWide && -90 <= south && south < north && north <= 90) return;
  refuse('bounds', '{ west, south, east, north } in degrees, with south below north', bounds);
}

/** What a server says of its tiles, with the user's options on top. */
export function overridden(stated: Pyramid, options: Pyramid): Pyramid {
  const minZoom = options.minZoom ?? Math.min(stated.minZoom ?? 0, options.maxZoom ?? DEEPEST_ZOOM);
  return {
    projection: stated.projection,
    minZoom,
    maxZoom: options.maxZoom ?? (stated.maxZoom === undefined ? undefined : Math.max(minZoom, stated.maxZoom)),
    tileSize: options.tileSize ?? stated.tileSize,
    bounds: options.bounds ?? stated.bounds,
  };
}

export function refuse(name: string, rule: string, value: unknown): never {
  throw new GlobeTilesError('invalid-argument', `${name} must be ${rule}, but is ${JSON.stringify(value)}.`);
}
