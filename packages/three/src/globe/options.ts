import { Ellipsoid, GlobeTilesError, WGS84 } from '@globe-tiles/core';
import {
  earthImagery,
  earthTerrain,
  smoothTerrain,
  type ImagerySource,
  type InputLimits,
  type TerrainSource,
} from '@globe-tiles/streaming';
import {
  DEFAULT_INPUT_LIMITS,
  DEFAULT_MEMORY_BUDGET,
  DEFAULT_OFFLINE_BYTES,
  DEFAULT_OFFLINE_NAME,
  MIN_MEMORY_BUDGET,
  type DetailSettings,
  type OfflineSettings,
} from '@globe-tiles/streaming/internal';
import type { Origin } from './local-frame';
import type { TerrainMaterial } from '../materials/terrain-material';

/** `'unlit'` shows imagery colours exactly. `'auto'` is lit if the scene has a light or an environment. */
export type Shading = 'auto' | 'lit' | 'unlit';

/** A source with its place in a stack. */
export interface ImageryEntry {
  source: ImagerySource;
  /** From 0 to 1. Default: 1. */
  opacity?: number;
  /** A hidden layer loads nothing, and keeps what it has for as long as there is room. Default: true. */
  visible?: boolean;
}

/** One layer, or a stack with the lowest first, or none. */
export type Imagery = ImagerySource | ImageryEntry | readonly (ImagerySource | ImageryEntry)[] | null;

/** The options of a `GlobeTiles`. */
export interface GlobeTilesOptions {
  /** Default: the built-in Earth on WGS84, and a smooth surface on other bodies. `null`: no surface. */
  terrain?: TerrainSource | null;
  /** Default: the built-in Earth on WGS84, and none on other bodies. */
  imagery?: Imagery;
  /** Default: `WGS84`. */
  ellipsoid?: Ellipsoid;
  /** Sits at the group's origin, with east +X, up +Y and north −Z. By default the body's centre does, north pole +Y. */
  origin?: Origin;
  /** CSS pixels. Lower is sharper, and loads more. Default: 2. */
  maxScreenSpaceError?: number;
  /** A ceiling in bytes on CPU and GPU copies together. Default: 512 MiB. */
  memoryBudget?: number;
  /** Default: `'auto'`. */
  shading?: Shading;
  /** Makes the ground's material, in place of the one that `shading` picks. Default: `null`. */
  terrainMaterial?: TerrainMaterial | null;
  /** The most tiles to draw. Far tiles are coarsened to keep to it. Default: 2048. */
  maxTiles?: number;
  /** The most triangles to draw, kept to in the same way. Default: no limit. */
  maxTriangles?: number;
  /** Seconds that imagery takes to cross-fade between levels. 0 turns fades off. Default: 0.15. */
  fadeDuration?: number;
  /** Bytes of new tiles that one frame takes in. Default: 4 MiB. */
  uploadBudget?: number;
  /** Loads at once. Default: 96. */
  maxRequests?: number;
  /** Loads at once from one host. Default: 64. */
  maxRequestsPerHost?: number;
  /** Caps on what one file may ask of the page. */
  limits?: Partial<InputLimits>;
  /** Loads where a moving camera will be in half a second. Default: true. */
  lookAhead?: boolean;
  /** Loads a ring round the view, so that turning shows detail at once. Default: false. */
  preloadRing?: boolean;
  /** Keeps tiles in the browser's Cache API, for later visits and for when the network is down. Default: false. */
  offlineCache?: boolean | OfflineCacheOptions;
}

/** Where tiles are kept between visits, and how many. */
export interface OfflineCacheOptions {
  /** Globes with the same name share one store. Default: `'default'`. */
  name?: string;
  /** Default: 512 MiB. */
  maxBytes?: number;
}

const MAX_IMAGERY_LAYERS = 32;

const DEFAULT_SETTINGS: DetailSettings = {
  maxScreenSpaceError: 2,
  memoryBudget: DEFAULT_MEMORY_BUDGET,
  maxTiles: 2048,
  maxTriangles: Infinity,
  fadeDuration: 0.15,
  uploadBudget: 4 * 2 ** 20,
  maxRequests: 96,
  maxRequestsPerHost: 64,
  lookAhead: true,
  preloadRing: false,
};

/** The least and most of each number. */
const RANGES = {
  maxScreenSpaceError: [0.01, Infinity],
  memoryBudget: [MIN_MEMORY_BUDGET, Number.MAX_SAFE_INTEGER],
  // Each drawn tile has a row in a texture.
  maxTiles: [10, 4096],
  maxTriangles: [1, Infinity],
  fadeDuration: [0, 10],
  uploadBudget: [1, Infinity],
  maxRequests: [1, Infinity],
  maxRequestsPerHost: [1, Infinity],
  maxResponseBytes: [1, Infinity],
  maxInflatedBytes: [1, Infinity],
  maxJsonDepth: [1, Infinity],
  opacity: [0, 1],
  maxBytes: [2 ** 20, Infinity],
} as const;

export interface CheckedOptions {
  ellipsoid: Ellipsoid;
  terrain: TerrainSource | null;
  imagery: readonly Required<ImageryEntry>[];
  settings: DetailSettings;
  jobSettings: { limits: InputLimits; offline?: OfflineSettings };
}

export function checkOptions(options: GlobeTilesOptions): CheckedOptions {
  const { ellipsoid = WGS84, limits = {} } = options;
  if (!(ellipsoid instanceof Ellipsoid)) refuse('ellipsoid', 'WGS84, MOON, MARS or a new Ellipsoid(a, b)', ellipsoid);
  const isEarth =
    Math.hypot(ellipsoid.equatorialRadius - WGS84.equatorialRadius, ellipsoid.polarRadius - WGS84.polarRadius) < 1;
  const { terrain = isEarth ? earthTerrain() : smoothTerrain(), imagery = isEarth ? earthImagery() : null } = options;

  const settings = { ...DEFAULT_SETTINGS };
  for (const name of Object.keys(settings) as (keyof DetailSettings)[]) {
    Object.assign(settings, { [name]: checkSetting(name, options[name]) });
  }
  const limit = (name: keyof InputLimits): number => checkNumber(name, limits[name] ?? DEFAULT_INPUT_LIMITS[name]);
  return {
    ellipsoid,
    terrain: checkTerrain(terrain),
    imagery: checkImagery(imagery),
    settings,
    jobSettings: {
      offline: offlineSettings(options.offlineCache),
      limits: {
        maxResponseBytes: limit('maxResponseBytes'),
        maxInflatedBytes: limit('maxInflatedBytes'),
        maxJsonDepth: limit('maxJsonDepth'),
      },
    },
  };
}

/** No value gives the default. */
export function checkSetting(name: keyof DetailSettings, given: number | boolean | undefined): number | boolean {
  const value = given ?? DEFAULT_SETTINGS[name];
  if (name in RANGES) return checkNumber(name as keyof typeof RANGES, value as number);
  return typeof value === 'boolean' ? value : refuse(name, 'true or false', value);
}

export function checkTerrain(terrain: TerrainSource | null): TerrainSource | null {
  const isSound = terrain === null || (terrain as TerrainSource | undefined)?.kind === 'terrain';
  return isSound ? terrain : refuse('terrain', 'a source such as quantizedMesh(url), or null', terrain);
}

/** The result is frozen, since a change to it would have no effect. */
export function checkImagery(imagery: Imagery): readonly Required<ImageryEntry>[] {
  const stack = imagery === null ? [] : [imagery].flat();
  if (stack.length > MAX_IMAGERY_LAYERS) refuse('imagery', `at most ${MAX_IMAGERY_LAYERS} sources`, stack.length);
  const entries = stack.map((layer) => {
    const entry = ('source' in Object(layer) && !('kind' in layer) ? layer : { source: layer }) as ImageryEntry;
    const { source, opacity = 1, visible = true } = entry;
    if ((source as ImagerySource | null)?.kind !== 'imagery')
      refuse('imagery', 'a source such as xyzImagery(url)', source);
    return Object.freeze({ source, opacity: checkNumber('opacity', opacity), visible });
  });
  return Object.freeze(entries);
}

function offlineSettings(option: GlobeTilesOptions['offlineCache']): OfflineSettings | undefined {
  if (!option) return undefined;
  const { name = DEFAULT_OFFLINE_NAME, maxBytes = DEFAULT_OFFLINE_BYTES } = option === true ? {} : option;
  if (typeof name !== 'string') refuse('offlineCache.name', 'a string', name);
  return { name, maxBytes: checkNumber('maxBytes', maxBytes) };
}

export function checkNumber(name: keyof typeof RANGES, value: number): number {
  const [least, most] = RANGES[name];
  return checkRange(name, value, least, most);
}

export function checkRange(name: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  return refuse(
    name,
    most < Number.MAX_SAFE_INTEGER ? `a number from ${least} to ${most}` : `a number of at least ${least}`,
    value,
  );
}

export function checkShading(shading: Shading): Shading {
  return ['auto', 'lit', 'unlit'].includes(shading) ? shading : refuse('shading', "'auto', 'lit' or 'unlit'", shading);
}

function refuse(name: string, rule: string, value: unknown): never {
  // A string here is often a URL, which may hold a key.
  const found = typeof value === 'number' || value === null ? String(value) : `of type ${typeof value}`;
  throw new GlobeTilesError('invalid-argument', `${name} must be ${rule}, but is ${found}.`);
}
