import { earthImagery, quantizedMesh, xyzImagery, type GlobeTilesOptions } from '@globe-tiles/three';

export type Sources = Pick<GlobeTilesOptions, 'terrain' | 'imagery'>;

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

/** The visitor's own data. An empty URL keeps what is bundled. */
export function ownSources(terrainUrl: string, imageryUrl: string, maxZoom: number): Sources {
  const bundled = bundledSources();
  return {
    terrain: terrainUrl ? quantizedMesh(terrainUrl) : bundled.terrain,
    imagery: imageryUrl ? xyzImagery(imageryUrl, { maxZoom }) : bundled.imagery,
  };
}
