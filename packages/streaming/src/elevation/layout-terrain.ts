import { refuse } from '../rasters/tile-options';
import { withRecipe } from '../sources/recipe';
import type { TerrainSource } from '../sources/terrain-source';
import { templateSource, type TerrainOptions } from './tiled-source';

/** What a `layer.json` would say. */
export interface TerrainLayoutOptions extends TerrainOptions {
  /** `'geographic'` (EPSG:4326), the default, or `'mercator'` (EPSG:3857). */
  projection?: 'geographic' | 'mercator';
  /** Whether `{y}` counts from the south (`'tms'`, the default) or from the north (`'xyz'`). */
  scheme?: 'tms' | 'xyz';
}

/**
 * Quantized-mesh tiles that have no `layer.json`.
 * @param template A URL with `{z}`, `{x}` and `{y}`.
 */
export function quantizedMeshTiles(template: string | URL, layout: TerrainLayoutOptions = {}): TerrainSource {
  return withRecipe(
    withLayout(template, 'quantizedMeshTiles()', 'quantized-mesh', layout),
    quantizedMeshTiles,
    template,
    layout,
  );
}

/**
 * heightmap-1.0 tiles that have no `layer.json`.
 * @param template A URL with `{z}`, `{x}` and `{y}`.
 */
export function heightmapTiles(template: string | URL, layout: TerrainLayoutOptions = {}): TerrainSource {
  return withRecipe(withLayout(template, 'heightmapTiles()', 'heightmap', layout), heightmapTiles, template, layout);
}

function withLayout(
  template: string | URL,
  caller: string,
  format: 'quantized-mesh' | 'heightmap',
  { projection = 'geographic', scheme = 'tms', ...options }: TerrainLayoutOptions,
): TerrainSource {
  if (scheme !== 'tms' && scheme !== 'xyz') refuse('scheme', "'tms' or 'xyz'", scheme);
  return templateSource(template, caller, { ...options, format, projection, rowsFromNorth: scheme === 'xyz' });
}
