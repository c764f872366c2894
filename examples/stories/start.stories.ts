import addToAScene from './add-to-a-scene?raw';
import orbitToMountain from './orbit-to-mountain?raw';
import pins from './pins?raw';
import renderers from './renderers?raw';
import { choice, liveStory, slider, story } from './stage/story';

export default { title: 'Start' };

export const AddToAScene = {
  name: 'Add to a scene',
  ...story(() => import('./add-to-a-scene'), {
    description:
      'The globe joins a scene that you already have. It takes its light, and casts a shadow. Drag to orbit.',
    source: addToAScene,
    args: { longitude: 20, tilt: 23 },
    argTypes: { longitude: slider(-180, 180, 1), tilt: slider(0, 90, 1) },
  }),
};

export const OrbitToMountain = {
  name: 'Orbit to mountain',
  ...story(() => import('./orbit-to-mountain'), {
    description:
      'One flight from orbit into the Rockies. Drag to move, scroll to zoom, and right-drag to turn and tilt.',
    source: orbitToMountain,
    args: { place: 'Blanca Peak', seconds: 10, maxScreenSpaceError: 2 },
    argTypes: {
      place: choice('Orbit', 'Colorado', 'Blanca Peak', 'Spanish Peaks'),
      seconds: slider(1, 20, 1),
      maxScreenSpaceError: slider(1, 16, 0.5),
    },
  }),
};

export const React = {
  name: 'React Three Fiber',
  ...liveStory(
    async (page) => {
      const [{ mount }, { Pins }] = await Promise.all([import('./stage/react-stage'), import('./pins')]);
      return mount(page, Pins);
    },
    {
      description: 'The globe as components, with these controls as props. Click the ground to drop a pin.',
      source: pins,
      args: { pinColor: '#ff4d2e', pinHeight: 700, levels: false },
      argTypes: { pinColor: { control: 'color' }, pinHeight: slider(100, 1500, 10) },
    },
  ),
};

export const Renderers = {
  name: 'Renderers and depth',
  ...story(() => import('./renderers'), {
    description:
      'One globe, handed from renderer to renderer. The far plane is 100,000 km away: with plain depth, the shore of this flood breaks up until you raise the near plane.',
    source: renderers,
    args: { renderer: 'WebGPURenderer', depth: 'Reversed', near: 0.01 },
    argTypes: {
      renderer: choice('WebGPURenderer', 'WebGPURenderer on WebGL 2', 'WebGLRenderer'),
      depth: choice('Reversed', 'Logarithmic', 'Plain'),
      near: slider(0.01, 2, 0.01),
    },
  }),
};
