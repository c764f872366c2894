// A pyramid that is the whole Earth at its top and narrows to the Sangre de Cristo range.
import { GEOGRAPHIC, type AvailableRange, type Rectangle } from '@globe-tiles/core/internal';
import { earthRecipe } from '../../packages/earth/bake/earth-terrain';
import { mix, smoothStep, type Grid } from '../../packages/earth/bake/grid';
import { earthRelief } from '../../packages/earth/bake/relief';
import { terrainFile, type TerrainRecipe } from '../../packages/earth/bake/terrain-tile';
import { rangeOver, tilesIn } from '../../packages/earth/bake/tile-range';
import { WORLD, type Outlines } from '../../packages/earth/bake/water';
import { BLANCA_PEAK, BOUNDS, distanceInside, distanceTo } from './elevation';

/** Metres over which the fine grid gives way to ETOPO5, inside its border. */
const FEATHER = 9000;
const SANGRE_DE_CRISTO: Rectangle = { west: -105.7, south: 37.1, east: -104.95, north: 37.95 };

const widened = (degrees: number): Rectangle => ({
  west: BOUNDS.west - degrees,
  south: BOUNDS.south - degrees,
  east: BOUNDS.east + degrees,
  north: BOUNDS.north + degrees,
});

/** `tolerance` is in metres, at Blanca Peak. A level without one is the built-in Earth's. */
const LEVELS: { area: Rectangle; tolerance?: number }[] = [
  { area: WORLD },
  { area: WORLD },
  { area: WORLD },
  { area: widened(12), tolerance: 110 },
  { area: widened(6), tolerance: 60 },
  { area: widened(3), tolerance: 40 },
  { area: widened(2), tolerance: 28 },
  { area: widened(1), tolerance: 14 },
  { area: widened(0.3), tolerance: 10 },
  { area: BOUNDS, tolerance: 7 },
  { area: BOUNDS, tolerance: 4.5 },
  { area: SANGRE_DE_CRISTO, tolerance: 2.8 },
];

/** The files of the pyramid, by path. */
export function terrainFiles(elevation: Grid, outlines: Outlines): Map<string, Uint8Array | string> {
  const relief = earthRelief(outlines);
  const files = new Map<string, Uint8Array | string>();
  const available = LEVELS.map(({ area, tolerance }, level): AvailableRange[] => {
    const recipe = tolerance ? regionalRecipe(relief, elevation, level, tolerance) : earthRecipe(relief, level);
    const normalStep = 180 / 2 ** level / 128;
    const range = rangeOver(GEOGRAPHIC, level, area);
    for (const tile of tilesIn(level, range)) {
      files.set(`${level}/${tile.x}/${tile.y}.terrain`, terrainFile(tile, { ...recipe, normalStep }, outlines));
    }
    return [range];
  });
  const layer = {
    tilejson: '2.1.0',
    name: 'Colorado Rockies',
    format: 'quantized-mesh-1.0',
    version: '1.0.0',
    scheme: 'tms',
    projection: 'EPSG:4326',
    tiles: ['{z}/{x}/{y}.terrain'],
    bounds: [-180, -90, 180, 90],
    minzoom: 0,
    maxzoom: LEVELS.length - 1,
    extensions: ['octvertexnormals', 'watermask'],
    attribution: 'Rockies: NCAR/UCAR. Relief: NOAA ETOPO5. Coasts: Natural Earth',
    available,
  };
  return files.set('layer.json', `${JSON.stringify(layer)}\n`);
}

function regionalRecipe(relief: Grid, elevation: Grid, level: number, tolerance: number): TerrainRecipe {
  const latticeCells = level === LEVELS.length - 1 ? 256 : 128;
  // Detail finer than the lattice would only alias.
  const nodesPerCell = (elevation.rowOf(BOUNDS.south + 180 / 2 ** level) / latticeCells) | 0;
  const detail = elevation.blurred(nodesPerCell >> 1);
  // A cubic hides ETOPO5's cells up close, but would ripple the sea, which only the coarser levels reach.
  const coarseAt = level < 6 ? relief.linear.bind(relief) : relief.cubic.bind(relief);
  return {
    heightAt(lon, lat) {
      const share = smoothStep(0, FEATHER, distanceInside(lon, lat));
      return share === 0 ? coarseAt(lon, lat) : mix(coarseAt(lon, lat), detail.cubic(lon, lat), share);
    },
    // Most of the bytes go where the explorer's flight ends.
    toleranceAt(lon, lat) {
      const distance = distanceTo(BLANCA_PEAK, lon, lat);
      return tolerance * (1 + (level < 7 ? 0 : 2.5) * smoothStep(7000, 45_000, distance));
    },
    latticeCells,
    leastCells: level < 5 ? 32 : 16,
  };
}
