// How the air is lit, by height and by the sun's elevation, for a sun of strength 1. None of it depends on the view,
// so it is worked out once. Elevations are given by their sines.
import { clamp } from '@globe-tiles/core/internal';
import { AIR_DEPTH, extinctionAt, GROUND_ALBEDO, scatteringAt, SUN_RADIUS, type Air } from './air';

/** Columns run with the square root of the sun's elevation over the horizon, and rows with that of the height. */
export const COLUMNS = 96;
export const ROWS = 32;
/** The sine of elevation, less the horizon's, at the last column. */
export const SINE_SPAN = 1.16;

/** The table is three of those grids, one after the other. */
export const Band = {
  /** The share of sunlight that arrives. */
  sunlight: 0,
  /** The mean radiance of light that has been scattered already. */
  scattered: 1,
  /** The irradiance of the sky on level ground. */
  skylight: 2,
} as const;
export const BANDS = 3;

const CHANNELS = [0, 1, 2];
const SUN_STEPS = 32;
const GATHER = { elevations: 12, azimuths: 3, steps: 10 };

/** A stretch of a ray, with how much of what it scatters reaches the ray's start. */
interface Stretch {
  distance: number;
  height: number;
  weight: number[];
}

interface Path {
  sine: number;
  stretches: Stretch[];
  transmittance: number[];
  /** Only for a ray that ends on the ground. */
  groundDistance: number | undefined;
}

/** RGBA, `COLUMNS` wide and `BANDS × ROWS` high. */
export function computeLightTable(air: Air): Float32Array {
  const table = new Float32Array(4 * COLUMNS * ROWS * BANDS);
  const fill = (band: number, rowAt: (height: number) => (sunSine: number) => number[]): void => {
    for (let row = 0; row < ROWS; row++) {
      const height = AIR_DEPTH * (row / (ROWS - 1)) ** 2;
      const valueAt = rowAt(height);
      for (let column = 0; column < COLUMNS; column++) {
        const side = (2 * column) / (COLUMNS - 1) - 1;
        const sunSine = clamp(horizonSine(air, height) + side * Math.abs(side) * SINE_SPAN, -1, 1);
        table.set(valueAt(sunSine), 4 * ((band * ROWS + row) * COLUMNS + column));
      }
    }
  };

  fill(Band.sunlight, (height) => (sunSine) => {
    const horizon = horizonSine(air, height);
    const risen = clamp(0.5 + (sunSine - horizon) / (2 * SUN_RADIUS), 0, 1);
    if (risen === 0) return [0, 0, 0];
    return trace(air, height, Math.max(sunSine, horizon), SUN_STEPS).transmittance.map((share) => share * risen);
  });

  fill(Band.scattered, (height) => {
    const paths = pathsFrom(air, height);
    const stretches = paths.flatMap((path) => path.stretches);
    // Each order of scattering is this share of the last, so all of them sum as a geometric series.
    const returned = CHANNELS.map((c) => stretches.reduce((sum, { weight }) => sum + weight[c], 0) / paths.length);
    return (sunSine) => gather(air, table, height, sunSine, paths, false).map((mean, c) => mean / (1 - returned[c]));
  });

  fill(Band.skylight, (height) => {
    const upward = pathsFrom(air, height).filter(({ sine }) => sine > 0);
    return (sunSine) => gather(air, table, height, sunSine, upward, true).map((mean) => 2 * Math.PI * mean);
  });
  return table;
}

/** Where a height and a sun lie in a band. `node-air.ts` does the same on the GPU. */
export function texelIndex(air: Air, band: number, height: number, sunSine: number): number {
  const row = Math.round(Math.sqrt(clamp(height / AIR_DEPTH, 0, 1)) * (ROWS - 1));
  const over = clamp((sunSine - horizonSine(air, height)) / SINE_SPAN, -1, 1);
  const column = Math.round(((Math.sign(over) * Math.sqrt(Math.abs(over)) + 1) / 2) * (COLUMNS - 1));
  return 4 * ((band * ROWS + row) * COLUMNS + column);
}

function horizonSine({ radius }: Air, height: number): number {
  return -Math.sqrt(height * (2 * radius + height)) / (radius + height);
}

function pathsFrom(air: Air, height: number): Path[] {
  const { elevations, steps } = GATHER;
  return Array.from({ length: elevations }, (_, order) => trace(air, height, (2 * order + 1) / elevations - 1, steps));
}

function trace(air: Air, from: number, sine: number, steps: number): Path {
  const start = air.radius + from;
  const halfChord = (radius: number): number => Math.sqrt(Math.max(0, radius ** 2 - start ** 2 * (1 - sine ** 2)));
  const hitsGround = sine < horizonSine(air, from);
  const length = Math.max(0, -start * sine + (hitsGround ? -halfChord(air.radius) : halfChord(air.radius + AIR_DEPTH)));
  const transmittance = [1, 1, 1];
  const stretches: Stretch[] = [];
  for (let step = 0; step < steps; step++) {
    const near = length * (step / steps) ** 2;
    const far = length * ((step + 1) / steps) ** 2;
    const distance = (near + far) / 2;
    const height = Math.max(0, Math.sqrt(start ** 2 + distance * (distance + 2 * start * sine)) - air.radius);
    const weight = CHANNELS.map((channel) => {
      const extinction = extinctionAt(air, height, channel);
      const lost = transmittance[channel] * -Math.expm1(-extinction * (far - near));
      transmittance[channel] -= lost;
      return (lost * scatteringAt(air, height, channel)) / extinction;
    });
    stretches.push({ distance, height, weight });
  }
  return { sine, stretches, transmittance, groundDistance: hitsGround ? length : undefined };
}

/**
 * The mean radiance along `paths` at every azimuth, with scattering taken as even in all directions. For skylight,
 * it counts light that was scattered before, and weighs each path by its slant.
 */
function gather(
  air: Air,
  table: Float32Array,
  from: number,
  sunSine: number,
  paths: Path[],
  isSkylight: boolean,
): number[] {
  const sum = [0, 0, 0];
  const towardSun = (air.radius + from) * sunSine;
  for (const { sine, stretches, transmittance, groundDistance } of paths) {
    const share = (isSkylight ? sine : 1) / (paths.length * GATHER.azimuths);
    const level = Math.sqrt((1 - sine ** 2) * (1 - sunSine ** 2));
    for (let turn = 0; turn < GATHER.azimuths; turn++) {
      const cosine = sine * sunSine + level * Math.cos((Math.PI * (turn + 0.5)) / GATHER.azimuths);
      for (const { distance, height, weight } of stretches) {
        const at = texelIndex(air, Band.sunlight, height, (towardSun + distance * cosine) / (air.radius + height));
        for (let c = 0; c < 3; c++) {
          const scattered = isSkylight ? table[at + c + 4 * COLUMNS * ROWS * Band.scattered] : 0;
          sum[c] += share * weight[c] * (table[at + c] / (4 * Math.PI) + scattered);
        }
      }
      if (groundDistance === undefined) continue;
      const groundSine = Math.max(0, (towardSun + groundDistance * cosine) / air.radius);
      const at = texelIndex(air, Band.sunlight, 0, groundSine);
      for (const c of CHANNELS)
        sum[c] += (share * transmittance[c] * table[at + c] * groundSine * GROUND_ALBEDO) / Math.PI;
    }
  }
  return sum;
}
