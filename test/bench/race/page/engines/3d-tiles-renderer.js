import { TilesRenderer } from '3d-tiles-renderer';
import { ImageOverlayPlugin, QuantizedMeshPlugin, XYZTilesOverlay } from '3d-tiles-renderer/plugins';
import { MeshBasicMaterial } from 'three';
import { createThreeStage } from '../three-stage.js';

/** The others draw terrain unlit. It must run before the overlay plugin wraps the materials. */
class UnlitPlugin {
  priority = -1000;

  processTileModel(model) {
    model.traverse((object) => {
      if (object.isMesh) object.material = new MeshBasicMaterial();
    });
  }
}

export async function createEngine(settings) {
  const stage = await createThreeStage(settings);
  let tiles;
  return {
    ...stage,
    open({ terrain, imagery, maxZoom, tileset, maxScreenSpaceError = 2, towardSun }) {
      tiles = new TilesRenderer(terrain ?? tileset);
      if (terrain) {
        const overlay = new XYZTilesOverlay({ url: imagery, levels: maxZoom + 1 });
        tiles.registerPlugin(new QuantizedMeshPlugin());
        tiles.registerPlugin(new UnlitPlugin());
        tiles.registerPlugin(new ImageOverlayPlugin({ overlays: [overlay] }));
      }
      tiles.errorTarget = maxScreenSpaceError;
      tiles.setCamera(stage.camera);
      tiles.setResolution(stage.camera, settings.width, settings.height);
      stage.scene.add(tiles.group);
      if (towardSun) stage.addLights(towardSun);
    },
    render() {
      tiles.update();
      stage.render();
    },
    isSharp: () => !tiles.isLoading && !tiles.processNodeQueue.running && tiles.visibleTiles.size > 0,
  };
}
