import badNetwork from './bad-network?raw';
import levelsAndCulling from './levels-and-culling?raw';
import { choice, slider, story } from './stage/story';

export default { title: 'Streaming' };

export const Levels = {
  name: 'Levels and culling',
  ...story(() => import('./levels-and-culling'), {
    description:
      'The small picture is a pilot’s view. The large one shows all that is drawn for it, coloured by level: fine tiles near, coarse tiles far, and nothing outside its frustum.',
    source: levelsAndCulling,
    args: { heading: 0, pitch: -16, height: 9000, maxScreenSpaceError: 2, levels: false, bounds: true },
    argTypes: {
      heading: slider(-180, 180, 1),
      pitch: slider(-90, 10, 1),
      height: slider(5000, 80_000, 500),
      maxScreenSpaceError: slider(1, 16, 0.5),
    },
  }),
};

export const Network = {
  name: 'A slow, failing network',
  ...story(() => import('./bad-network'), {
    description:
      'Requests are held back, and some fail. Coarser tiles stand in, so there is never a hole, and retries heal the picture. Fly somewhere new to watch.',
    source: badNetwork,
    args: { place: 'Blanca Peak', latency: 300, failureRate: 0.2, levels: false },
    argTypes: {
      place: choice('Blanca Peak', 'Spanish Peaks', 'Culebra Peak'),
      latency: slider(0, 3000, 50),
      failureRate: slider(0, 1, 0.05),
    },
  }),
};
