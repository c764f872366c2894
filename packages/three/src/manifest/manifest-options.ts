import { GlobeTilesError } from '@globe-tiles/core';
import type { ManifestSource, SourceOptions } from '@globe-tiles/streaming';
import { absoluteUrl, requireUrl } from '@globe-tiles/streaming/internal';
import { checkSettings as checkTilesetSettings, type Planting } from '../tileset/tileset-options';

/** The options of a `ManifestLayer`. All but those of its source are also properties that can be set. */
export interface ManifestLayerOptions extends SourceOptions {
  /** Plants the scene with +X east, +Y up and −Z north, before the heading. Default: the globe's own axes. */
  at?: Planting;
  /** Metres to raise it by. Default: 0. */
  heightOffset?: number;
  /** Stands its origin on the terrain. It needs `at`. Default: false. */
  clampToGround?: boolean;
  /** Metres within which anything loads. The manifest's largest radius serves if that is more. Default: 500. */
  queryRadius?: number;
  /** An LOD level or HLOD holds until the camera is within this share of its switch distance. Default: 0.9. */
  hysteresis?: number;
  /** The least seconds between two changes of a tile's form. Default: 1. */
  minSwitchInterval?: number;
  /** Seconds that a tile stays, or goes on loading, beyond its unload radius. Default: 3. */
  gracePeriod?: number;
  /** The least seconds that full content stays in memory. Default: 8. */
  minResidence?: number;
  /** Metres outside the view within which a tile may start to load. `Infinity` loads all round. Default: 20. */
  frustumPadding?: number;
  /** Metres above or below the middle of an interior tile within which it may start to load. Default: 5. */
  floorRange?: number;
  /** Metres within which a full budget takes nothing away. Default: 30. */
  guardDistance?: number;
  /** Full tiles that load at once. Twice as many LOD levels may, and twice as many HLODs. Default: 2. */
  maxLoads?: number;
  /** Draws a tile's static meshes that share a material as one. Changing it reloads them. Default: true. */
  batching?: boolean;
}

/** The options that may change while the layer streams. */
export type ManifestSettings = Required<Omit<ManifestLayerOptions, keyof SourceOptions | 'at'>> & {
  at: Readonly<Required<Planting>> | undefined;
};

/** A URL comes back absolute. */
export function checkSource(source: string | URL | ManifestSource): string | ManifestSource {
  if (!(source instanceof Object && 'kind' in source)) {
    return absoluteUrl(requireUrl(source, 'ManifestLayer')).href.replace(/#.*/s, '');
  }
  if (source.kind === 'manifest' && typeof source.open === 'function') return source;
  const message = 'ManifestLayer needs a URL or a manifest source. A 3D Tiles source goes to a TilesetLayer.';
  throw new GlobeTilesError('invalid-argument', message);
}

export function checkSettings(options: ManifestLayerOptions): ManifestSettings {
  const { queryRadius = 500, hysteresis = 0.9, minSwitchInterval = 1, gracePeriod = 3, minResidence = 8 } = options;
  const { frustumPadding = 20, floorRange = 5, guardDistance = 30, maxLoads = 2, batching = true } = options;
  const { at, heightOffset, clampToGround } = checkTilesetSettings(options);
  const amounts = {
    queryRadius,
    minSwitchInterval,
    gracePeriod,
    minResidence,
    frustumPadding,
    floorRange,
    guardDistance,
  };
  for (const [name, value] of Object.entries(amounts)) check(name, value, value >= 0, '0 or more');
  check('hysteresis', hysteresis, hysteresis > 0 && hysteresis <= 1, 'above 0 and at most 1');
  check('maxLoads', maxLoads, maxLoads >= 1, '1 or more');
  return { at, heightOffset, clampToGround, ...amounts, hysteresis, maxLoads, batching };
}

function check(name: string, value: unknown, isSound: boolean, rule: string): void {
  if (typeof value === 'number' && isSound) return;
  const found = typeof value === 'number' ? value : `of type ${typeof value}`;
  throw new GlobeTilesError('invalid-argument', `${name} must be a number, ${rule}, but is ${found}.`);
}
