import { earthImagery, quantizedMesh, xyzImagery, type Imagery, type TerrainSource } from '@globe-tiles/three';

export interface Sources {
  terrain: TerrainSource;
  imagery: Imagery;
}

/** The whole Earth at low detail, and a part of the Colorado Rockies at high detail. */
export function bundledSources(): Sources {
  return {
    terrain: quantizedMesh('rockies/terrain/'),
    imagery: [
      earthImagery(),
      xyzImagery('rockies/imagery/{z}/{x}/{y}.webp', {
        maxZoom: 12,
        bounds: { west: -106, south: 37, east: -104, north: 38 },
        attribution: 'Rockies colours: synthetic',
      }),
    ],
  };
}
