import { GlobeTiles, quantizedMesh, TilesetLayer, xyzImagery } from '@globe-tiles/three';
import { createThreeStage } from '../three-stage.js';

export async function createEngine(settings) {
  const stage = await createThreeStage(settings);
  let globe;
  return {
    ...stage,
    open({ terrain, imagery, maxZoom, tileset, maxScreenSpaceError, towardSun }) {
      globe = new GlobeTiles({
        terrain: terrain ? quantizedMesh(terrain) : null,
        imagery: imagery ? xyzImagery(imagery, { maxZoom }) : null,
      });
      if (tileset) globe.add(new TilesetLayer(tileset, { maxScreenSpaceError }));
      stage.scene.add(globe);
      globe.getEcefToWorldMatrix(stage.worldFromEcef);
      if (towardSun) stage.addLights(towardSun);
    },
    isSharp: () => globe.settled,
  };
}
