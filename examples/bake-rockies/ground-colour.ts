// A painting, not a photograph: the life zones of southern Colorado, laid on by height, slope and aspect.
import { smoothStep } from '../../packages/earth/bake/grid';
import { distanceTo, LONGITUDE_SCALE, METRES_PER_DEGREE } from './elevation';
import type { Landform } from './landform';
import { noise } from './noise';

/** sRGB, 0 to 255. */
export type Colour = [number, number, number];

// Matched to the Blue Marble around the grid.
const PRAIRIE: Colour = [150, 141, 101];
const SAGEBRUSH: Colour = [136, 130, 94];
const BARE_SOIL: Colour = [170, 155, 118];
const SAND: Colour = [196, 174, 134];
const MEADOW: Colour = [114, 120, 68];
const JUNIPER: Colour = [78, 82, 46];
const ASPEN: Colour = [92, 106, 46];
const SPRUCE: Colour = [46, 62, 32];
const TUNDRA: Colour = [128, 124, 82];
const SCREE: Colour = [156, 149, 138];
const CLIFF: Colour = [108, 103, 99];
const SNOW: Colour = [248, 250, 253];

const GREAT_SAND_DUNES = { lon: -105.555, lat: 37.775 };

export function groundColour(land: Landform, lon: number, lat: number): Colour {
  const height = land.height.linear(lon, lat);
  const eastward = land.eastward.cubic(lon, lat);
  const northward = land.northward.cubic(lon, lat);
  const hollow = land.hollow.cubic(lon, lat);
  const rugged = smoothStep(0.02, 0.16, land.ruggedness.linear(lon, lat));
  const slope = Math.sqrt(eastward * eastward + northward * northward);
  // Slopes that face north and east stay cool and damp.
  const shade = -0.9 * northward - 0.35 * eastward;

  const x = lon * LONGITUDE_SCALE * METRES_PER_DEGREE;
  const y = lat * METRES_PER_DEGREE;
  const broad = noise(x / 5000, y / 5000, 4);
  const patchy = noise(x / 700 + broad, y / 700, 3);
  const grain = noise(x / 130, y / 130, 3);

  const colour: Colour = [...PRAIRIE];
  paint(colour, SAGEBRUSH, smoothStep(1700, 2600, height + 350 * broad + 160 * patchy));
  paint(colour, BARE_SOIL, 0.6 * smoothStep(-0.4, 1.3, 0.45 * patchy + 0.2 * grain - 0.8 * broad - hollow / 6));
  paint(colour, MEADOW, 0.7 * smoothStep(2400, 3000, height + 120 * broad + 140 * patchy));
  paint(colour, MEADOW, 0.6 * smoothStep(0.3, 7, hollow + 1.5 * patchy));

  // The grain makes each zone thin out in clumps, not end at a contour.
  const damp = height + 800 * shade + 9 * hollow + 130 * broad + 150 * patchy + 170 * grain;
  paint(colour, JUNIPER, 0.8 * smoothStep(2450, 3200, damp + 420 * rugged + 900 * Math.min(slope, 0.25)));
  const forest = rugged * smoothStep(2480, 2950, damp);
  paint(colour, ASPEN, 0.7 * forest);
  paint(colour, SPRUCE, forest * smoothStep(2450, 3350, damp + 380 * patchy));

  const exposure = height - 3 * hollow + 90 * patchy + 120 * grain + 330 * Math.max(0, slope - 0.4);
  const alpine = smoothStep(3400, 3680, exposure);
  paint(colour, TUNDRA, alpine);
  paint(colour, SCREE, alpine * smoothStep(3600, 3950, exposure + 450 * (slope - 0.35) + 5 * hollow));
  const sheer = smoothStep(0.5, 1.05, slope + 0.3 * grain - hollow / 120);
  paint(colour, CLIFF, smoothStep(3000, 3600, height) * sheer);
  const cold = height + 190 * shade + 4 * hollow + 70 * patchy + 130 * grain - 250 * sheer;
  paint(colour, SNOW, smoothStep(3790, 3990, cold));

  // The dunes are the rough ground in a sheet of sand that the wind sweeps against the range.
  const nearDunes = smoothStep(13_000, 2500, distanceTo(GREAT_SAND_DUNES, lon, lat) + 2500 * broad + 900 * patchy);
  const sandy = smoothStep(0, 1.2, nearDunes * (0.75 + 0.6 * rugged + 0.2 * patchy));
  paint(colour, SAND, sandy * smoothStep(2760, 2660, height + 40 * grain + 500 * Math.max(0, slope - 0.15)));

  // Mostly ambient occlusion. A trace of southern sun keeps the detail that is finer than the mesh's normals.
  const ambient = 0.42 + 0.6 * land.sky.linear(lon, lat) - 0.1 * Math.tanh(hollow / 25);
  const texture = 1 + (0.035 + 0.07 * alpine + 0.17 * forest * (1 - alpine)) * noise(x / 55, y / 55, 2);
  const light = ambient * (1 + 0.15 * northward) * texture;
  return [colour[0] * light, colour[1] * light, colour[2] * light];
}

function paint(colour: Colour, over: Colour, share: number): void {
  for (let i = 0; i < 3; i++) colour[i] += (over[i] - colour[i]) * share;
}
