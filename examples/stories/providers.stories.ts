import google from './providers/google?raw';
import ion from './providers/ion?raw';
import mapTiler from './providers/maptiler?raw';
import { choice, slider, story } from './stage/story';

export default { title: 'Providers' };

const place = choice('Orbit', 'Matterhorn', 'Grand Canyon', 'Manhattan');

export const Ion = {
  name: 'Cesium ion',
  ...story(() => import('./providers/ion'), {
    description: 'Cesium World Terrain, Sentinel-2 imagery and OSM Buildings.',
    source: ion,
    args: { place: 'Orbit', buildings: true },
    argTypes: { place },
  }),
};

export const Google = story(() => import('./providers/google'), {
  description:
    'Google’s Photorealistic 3D Tiles and 2D maps. The key needs the Map Tiles API, and Google bills its use.',
  source: google,
  args: { place: 'Orbit', map: 'photorealistic' },
  argTypes: { place, map: choice('photorealistic', 'satellite', 'roadmap') },
});

export const MapTiler = {
  name: 'MapTiler',
  ...story(() => import('./providers/maptiler'), {
    description: 'MapTiler’s terrain and satellite imagery.',
    source: mapTiler,
    args: { place: 'Orbit', maxScreenSpaceError: 2 },
    argTypes: { place, maxScreenSpaceError: slider(1, 16, 0.5) },
  }),
};
