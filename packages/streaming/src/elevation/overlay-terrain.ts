import {
  extentOfLayer,
  longitudeSpan,
  RADIANS_PER_DEGREE,
  widestCosine,
  type BlendedRegion,
  type Ellipsoid,
  type Rectangle,
} from '@globe-tiles/core/internal';
import { checkBounds, refuse } from '../rasters/tile-options';
import { withRecipe } from '../sources/recipe';
import type { RegionalProvider, TerrainSource } from '../sources/terrain-source';
import { sourceMadeOf } from './inner-source';
import { OverlayProvider } from './overlay-provider';

/** The options of `overlayTerrain`. */
export interface OverlayTerrainOptions {
  /** Degrees. The regional source counts only inside them. Default: its own bounds. */
  bounds?: Rectangle;
  /** Metres inside the bounds over which one source fades into the other. Default: 2% of the region, up to 1,000. */
  blend?: number;
}

const WORLD: Rectangle = { west: -180, south: -90, east: 180, north: 90 };

/** Lays a regional source over a wider one, which shows wherever the first has no data. Projections may differ. */
export function overlayTerrain(
  base: TerrainSource,
  regional: TerrainSource,
  { bounds, blend }: OverlayTerrainOptions = {},
): TerrainSource {
  if (bounds !== undefined) checkBounds(bounds);
  if (blend !== undefined && !(Number.isFinite(blend) && blend >= 0)) refuse('blend', 'metres from 0', blend);
  const source = sourceMadeOf('overlayTerrain()', [base, regional], ([under, over], context) => {
    return new OverlayProvider(under, over, regionOf(over, { bounds, blend }, context.ellipsoid), context);
  });
  return withRecipe(source, overlayTerrain, base, regional, { bounds, blend });
}

function regionOf(provider: RegionalProvider, options: OverlayTerrainOptions, ellipsoid: Ellipsoid): BlendedRegion {
  const { west, south, east, north } =
    options.bounds ?? provider.bounds ?? (provider.layer && extentOfLayer(provider.layer)) ?? WORLD;
  const { maxLatitude } = provider.tiling;
  const bounds = { west, east, south: Math.max(south, -maxLatitude), north: Math.min(north, maxLatitude) };
  const metresPerDegree = ellipsoid.equatorialRadius * RADIANS_PER_DEGREE;
  const shorterSide = metresPerDegree * Math.min(longitudeSpan(bounds) * widestCosine(bounds), north - south);
  return { bounds, blend: (options.blend ?? Math.min(1000, shorterSide / 50)) / metresPerDegree };
}
