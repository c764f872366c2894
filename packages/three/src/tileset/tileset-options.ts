import { Ellipsoid, GlobeTilesError, type Place } from '@globe-tiles/core';
import type { SourceOptions, TilesetSource } from '@globe-tiles/streaming';
import { absoluteUrl, checkedPlace, requireUrl } from '@globe-tiles/streaming/internal';
import type { FeatureStyle } from '../content/tile-content';
import { checkNumber } from '../globe/options';

/** Where content with local coordinates stands: X east, Y north and Z up, before the heading. */
export interface Planting extends Place {
  /** Degrees clockwise from north that the content's +Y points. Default: 0. */
  heading?: number;
}

/** The options of a `TilesetLayer`. */
export interface TilesetLayerOptions extends SourceOptions {
  /** CSS pixels. Lower is sharper, and loads more. Default: 16. */
  maxScreenSpaceError?: number;
  /** Plants a tileset that has local coordinates. Without it, its coordinates are ECEF. */
  at?: Planting;
  /** Metres to raise it by. Default: 0. */
  heightOffset?: number;
  /** Stands it on the terrain: its origin if it has `at`, and otherwise the bottom of its bounds. Default: false. */
  clampToGround?: boolean;
  /** Colours and hides features. */
  style?: FeatureStyle;
  /** The width of a point, in CSS pixels. Default: 2. */
  pointSize?: number;
  /** What its regions lie on, unless the tileset names a body. Default: the globe's. */
  ellipsoid?: Ellipsoid;
}

/** The options that may change while the layer streams. */
export interface TilesetSettings {
  maxScreenSpaceError: number;
  at: Readonly<Required<Planting>> | undefined;
  heightOffset: number;
  clampToGround: boolean;
  style: FeatureStyle | undefined;
  pointSize: number;
}

/** A URL comes back absolute. */
export function checkSource(source: string | URL | TilesetSource): string | TilesetSource {
  if (source instanceof Object && 'kind' in source) {
    if (source.kind === 'tileset' && typeof source.open === 'function') return source;
    const message =
      'TilesetLayer needs a URL or a tileset source, such as ionTileset(). Terrain and imagery go to the globe.';
    throw new GlobeTilesError('invalid-argument', message);
  }
  const url = absoluteUrl(requireUrl(source, 'TilesetLayer'));
  url.hash = '';
  return url.href;
}

export function checkSettings(options: TilesetLayerOptions): TilesetSettings {
  const { maxScreenSpaceError = 16, at, heightOffset = 0, clampToGround = false, style, pointSize = 2 } = options;
  if (style && typeof style !== 'function') throw refusal('style', 'a function from a feature to its look', style);
  if (!(finite('pointSize', pointSize) > 0)) throw refusal('pointSize', 'above 0', pointSize);
  if (options.ellipsoid && !(options.ellipsoid instanceof Ellipsoid)) {
    throw refusal('ellipsoid', 'WGS84, MOON, MARS or a new Ellipsoid(a, b)', options.ellipsoid);
  }
  return {
    maxScreenSpaceError: checkNumber('maxScreenSpaceError', maxScreenSpaceError),
    at: at ? checkPlanting(at) : undefined,
    heightOffset: finite('heightOffset', heightOffset),
    clampToGround,
    style: style ?? undefined,
    pointSize,
  };
}

function checkPlanting(at: Planting): TilesetSettings['at'] {
  const { height = 0, heading = 0 } = at;
  return Object.freeze({
    ...checkedPlace(at),
    height: finite('at.height', height),
    heading: finite('at.heading', heading),
  });
}

function finite(name: string, value: number): number {
  if (Number.isFinite(value)) return value;
  throw refusal(name, 'a finite number', value);
}

function refusal(name: string, rule: string, value: unknown): GlobeTilesError {
  const found = typeof value === 'number' ? String(value) : `of type ${typeof value}`;
  return new GlobeTilesError('invalid-argument', `${name} must be ${rule}, but is ${found}.`);
}
