import {
  exaggerateMesh,
  GlobeTilesError,
  offsetMesh,
  tileRectangle,
  type Place,
  type Rectangle,
  type TerrainMesh,
  type TileAddress,
} from '@globe-tiles/core/internal';
import { withRecipe } from '../sources/recipe';
import type { RegionalProvider, TerrainSource } from '../sources/terrain-source';
import { sourceMadeOf } from './inner-source';

const MAX_EXAGGERATION = 100;

/** Multiplies a source's heights by `factor`, from 0 to 100. Shading and height queries follow. */
export function exaggerateTerrain(source: TerrainSource, factor: number): TerrainSource {
  if (!(typeof factor === 'number' && factor >= 0 && factor <= MAX_EXAGGERATION)) {
    const message = `The exaggeration must be a number from 0 to ${MAX_EXAGGERATION}, but is ${String(factor)}.`;
    throw new GlobeTilesError('invalid-argument', message);
  }
  const made = sourceMadeOf('exaggerateTerrain()', [source], ([provider]) =>
    Object.defineProperty(
      reshaped(provider, (mesh, rectangle) => exaggerateMesh(mesh, rectangle, factor)),
      'exaggeration',
      {
        value: factor * (provider.exaggeration ?? 1),
      },
    ),
  );
  return withRecipe(made, exaggerateTerrain, source, factor);
}

/**
 * Raises a source's heights, as by a geoid's height to turn heights above sea level into heights above the ellipsoid.
 * @param offset Metres, or a function that is called for each vertex.
 */
export function offsetTerrain(
  source: TerrainSource,
  offset: number | ((lon: number, lat: number) => number),
): TerrainSource {
  const offsetAt = ({ lon, lat }: Place): number =>
    checkedOffset(typeof offset === 'function' ? offset(lon, lat) : offset);
  if (typeof offset !== 'function') checkedOffset(offset);
  const raise = (mesh: TerrainMesh, rectangle: Rectangle): TerrainMesh => offsetMesh(mesh, rectangle, offsetAt);

  const made = sourceMadeOf('offsetTerrain()', [source], ([provider], context) => {
    const raised = reshaped(provider, raise);
    // Where the source has no root, the ellipsoid that fills in is raised with the rest.
    raised.has = (tile) => tile.level === 0 || provider.has(tile);
    raised.load = async (tile, signal) => {
      const rectangle = tileRectangle(provider.tiling, tile);
      let mesh = provider.has(tile) === false ? undefined : await provider.load(tile, signal);
      if (tile.level === 0)
        mesh ??= await context.run({ kind: 'smoothMesh', ellipsoid: context.ellipsoid, rectangle }, signal);
      return mesh && raise(mesh, rectangle);
    };
    return raised;
  });
  return withRecipe(made, offsetTerrain, source, offset);
}

function checkedOffset(metres: unknown): number {
  if (typeof metres === 'number' && Number.isFinite(metres)) return metres;
  const message = `A height offset must be a finite number of metres, given at once, but is ${String(metres)}.`;
  throw new GlobeTilesError('invalid-argument', message);
}

/** The same provider, live, with other meshes. */
function reshaped(
  provider: RegionalProvider,
  reshape: (mesh: TerrainMesh, rectangle: Rectangle) => TerrainMesh,
): RegionalProvider {
  async function loadBy(
    method: 'load' | 'loadWithHoles',
    tile: TileAddress,
    signal: AbortSignal,
  ): Promise<TerrainMesh | undefined> {
    if (provider.has(tile) === false) return undefined;
    const mesh = await (provider[method] ?? provider.load).call(provider, tile, signal);
    return mesh && reshape(mesh, tileRectangle(provider.tiling, tile));
  }
  const changed = Object.create(provider) as RegionalProvider;
  changed.load = (tile, signal) => loadBy('load', tile, signal);
  changed.loadWithHoles = (tile, signal) => loadBy('loadWithHoles', tile, signal);
  return changed;
}
