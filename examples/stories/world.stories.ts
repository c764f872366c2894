import anchors from './anchors?raw';
import ballGame from './physics/ball-game?raw';
import physics from './physics/physics?raw';
import queries from './queries?raw';
import shadowsAndSnow from './shadows-and-snow?raw';
import skyAndWater from './sky-and-water?raw';
import { choice, slider, story } from './stage/story';

export default { title: 'World' };

export const Anchors = {
  name: 'Anchors and shadows',
  ...story(() => import('./anchors'), {
    description:
      'Each turbine is a GeoAnchor, clamped to the ground. The origin follows the camera, so shadows are sharp on both sides of the planet.',
    source: anchors,
    args: { site: 'Rockies', heading: 205, sunElevation: 28 },
    argTypes: { site: choice('Rockies', 'Kerguelen'), heading: slider(0, 360, 1), sunElevation: slider(5, 85, 1) },
  }),
};

export const Snow = {
  name: 'Sunlight and snow',
  ...story(() => import('./shadows-and-snow'), {
    description: 'The mountains cast cascaded shadows. The snow is a few lines of TSL on height and slope.',
    source: shadowsAndSnow,
    args: { hour: 17.5, snowLine: 3300 },
    argTypes: { hour: slider(7, 19, 0.05), snowLine: slider(2300, 4400, 10) },
  }),
};

export const Sky = {
  name: 'Sky and water',
  ...story(() => import('./sky-and-water'), {
    description: 'One atmosphere, from the sea to orbit. The loop runs only while ripples are in view.',
    source: skyAndWater,
    args: { scene: 'Sea', hoursLater: 0, waves: 1 },
    argTypes: {
      scene: choice('Sea', 'Mountains', 'Dusk', 'Orbit'),
      hoursLater: slider(-12, 2, 0.02),
      waves: slider(0, 2, 0.25),
    },
  }),
};

export const Queries = {
  name: 'Heights and rays',
  ...story(() => import('./queries'), {
    description:
      'Click the ground for a height profile from the last point, in red, and the line of sight between two masts, in white.',
    source: queries,
    args: { mastHeight: 600 },
    argTypes: { mastHeight: slider(10, 2000, 10) },
  }),
};

export const Physics = story(() => import('./physics/physics'), {
  description: 'Jolt rolls balls down Blanca Peak. They keep their ground when you look away.',
  source: `${physics}\n// ball-game.ts\n\n${ballGame}`,
  args: { speed: 1, ground: 'Fine', showColliders: true },
  argTypes: { speed: slider(0, 4, 0.25), ground: choice('Fine', 'Coarse') },
});
