import city from './city?raw';
import imageryStack from './imagery-stack?raw';
import manifestWalk from './manifest-walk?raw';
import moon from './moon?raw';
import { choice, slider, story } from './stage/story';

export default { title: 'Data' };

export const ImageryStack = {
  name: 'Imagery stack',
  ...story(() => import('./imagery-stack'), {
    description:
      'Three layers: the built-in Earth, GeoJSON, and tiles painted on a canvas. Zoom in, and they stay sharp.',
    source: imageryStack,
    args: { earth: true, climateZones: 0.7, tileNames: 0.8 },
    argTypes: { climateZones: slider(0, 1, 0.05), tileNames: slider(0, 1, 0.05) },
  }),
};

export const Tileset = {
  name: '3D Tiles',
  ...story(() => import('./city'), {
    description: 'A made-up city in 3D Tiles, styled by its properties. Click a building to pick it.',
    source: city,
    args: { colorBy: 'Use', builtBy: 2025 },
    argTypes: { colorBy: choice('As built', 'Use', 'Height', 'Year'), builtBy: slider(1900, 2025, 1) },
  }),
};

export const Manifest = {
  name: 'Manifest walk',
  ...story(() => import('./manifest-walk'), {
    description:
      'A town streams in round you, and the tower loads floor by floor. Drag to look, and walk with W, A, S and D. With levels on, full tiles are green, LODs magenta and HLODs red.',
    source: manifestWalk,
    args: { from: 'Square', tour: true, levels: false, bounds: false },
    argTypes: { from: choice('Street', 'Square', 'Door', 'Upstairs') },
  }),
};

export const Moon = story(() => import('./moon'), {
  description:
    'Two globes in one scene. The Earth is at its true size, 384,400 km away. The craters are generated. Drag to look round, and scroll out to orbit.',
  source: moon,
  args: { sunElevation: 10, sunBearing: 143, fieldOfView: 22 },
  argTypes: { sunElevation: slider(0, 90, 1), sunBearing: slider(0, 360, 1), fieldOfView: slider(15, 70, 1) },
});
