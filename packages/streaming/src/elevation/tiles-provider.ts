import {
  GEOGRAPHIC,
  GlobeTilesError,
  gridOfSamples,
  hasGaps,
  hasHoles,
  MAX_LEVEL,
  MERCATOR,
  meshTolerance,
  tileRectangle,
  type TerrainMesh,
  type TileAddress,
} from '@globe-tiles/core/internal';
import { checkPyramid, refuse } from '../rasters/tile-options';
import type { BuiltInContext } from '../sources/source';
import type { RegionalProvider, TerrainTiles } from '../sources/terrain-source';
import { runElevationJob } from './elevation-job';
import { readHeightmap } from './heightmap-tile';
import { holeFillerFor } from './hole-filler';
import { ImagePyramid, type TileSamples } from './image-pyramid';
import { KnownTiles } from './known-tiles';
import { MeshFinder } from './mesh-finder';
import { TileReader } from './tile-reader';

const FORMATS = ['quantized-mesh', 'heightmap', 'terrain-rgb', 'terrarium', 'grid'];
const DEFAULT_MAX_ZOOM = 15;

/** Turns a source's tiles, of whatever format, into meshes. */
export function providerOfTiles(tiles: TerrainTiles, globeContext: BuiltInContext): RegionalProvider {
  if (typeof tiles?.getTile !== 'function') {
    throw new GlobeTilesError('invalid-argument', "A terrain source's open() must give an object with getTile().");
  }
  if (!FORMATS.includes(tiles.format)) refuse('format', `one of ${FORMATS.join(', ')}`, tiles.format);
  checkPyramid(tiles);
  const { format, minZoom = 0, maxZoom = Math.max(DEFAULT_MAX_ZOOM, minZoom) } = tiles;
  // Every context is a whole one; only its public type is narrower.
  const context = (tiles.context ?? globeContext) as BuiltInContext;
  const { ellipsoid } = context;
  const tiling = tiles.projection === 'geographic' ? GEOGRAPHIC : MERCATOR;
  const known = new KnownTiles(tiling, minZoom, maxZoom, tiles.bounds && { ...tiles.bounds });
  const reader = new TileReader(tiles, known);
  const images =
    format === 'terrain-rgb' || format === 'terrarium'
      ? new ImagePyramid(known, (image, signal) =>
          reader.file(image, signal, (file) => runElevationJob(context, 'image', { file, encoding: format }, signal)),
        )
      : undefined;

  function readMesh(tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh | undefined> {
    return reader.file(tile, signal, async (file) => {
      if (format === 'quantized-mesh') {
        const rectangle = tileRectangle(tiling, tile);
        return (await context.run({ kind: 'quantizedMesh', input: file, ellipsoid, rectangle }, signal)).mesh;
      }
      const { mesh, missingChildren } = await readHeightmap(file, tile, known, context, signal);
      for (const child of missingChildren) known.noteMissing(child);
      return mesh;
    });
  }

  async function readSamples(tile: TileAddress, signal: AbortSignal): Promise<TileSamples | undefined> {
    if (images) return images.samplesOf(tile, signal);
    const samples = await reader.grid(tile, signal);
    const grid = samples && gridOfSamples(samples, tiling, tile);
    return grid && { grid, isFinest: tile.level === maxZoom, coarserLevel: tile.level - 1 };
  }

  async function load(tile: TileAddress, signal: AbortSignal, fillsHoles: boolean): Promise<TerrainMesh | undefined> {
    if (format === 'quantized-mesh' || format === 'heightmap') {
      const mesh = await readMesh(tile, signal);
      return mesh && fillsHoles && hasHoles(mesh) ? fillHoles(mesh, tile, signal) : mesh;
    }
    const samples = await readSamples(tile, signal);
    if (!samples) return undefined;
    const { grid, isFinest, coarserLevel } = samples;
    const coarser = fillsHoles && hasGaps(grid) ? await ancestors.nearest(tile, signal, coarserLevel) : undefined;
    const under = coarser ? [coarser] : fillsHoles ? [] : undefined;
    const tolerance = meshTolerance(ellipsoid, tiling, tile.level, isFinest);
    return runElevationJob(context, 'grid', { grid, under, tolerance }, signal);
  }

  const pyramid = images ?? known;
  const provider: RegionalProvider = {
    tiling,
    host: tiles.host ?? '',
    attributions: tiles.credits ?? [],
    bounds: known.bounds,
    get revision() {
      return known.revision;
    },
    has: (tile) => (pyramid.mayHave(tile) ? undefined : false),
    hasBelow: (tile) => tile.level < MAX_LEVEL && pyramid.mayHaveBelow(tile),
    describesBelow: () => false,
    load: (tile, signal) => load(tile, signal, true),
    loadWithHoles: (tile, signal) => load(tile, signal, false),
  };
  const ancestors = new MeshFinder(provider);
  const fillHoles = holeFillerFor(provider, context);
  return provider;
}
