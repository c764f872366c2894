import { GlobeTiles, ION_ASSETS, ionImagery, ionTerrain, ionTileset, TilesetLayer } from '@globe-tiles/three';
import { askForKey } from '../stage/key-form';
import type { Stage, Update } from '../stage/stage';
import { addTour, type PlaceName } from './places';

interface Args {
  place: PlaceName;
  buildings: boolean;
}

export default function cesiumIon(stage: Stage): Update<Args> {
  const globe = new GlobeTiles();
  stage.scene.add(globe);
  stage.keep(globe);
  const flyTo = addTour(stage, globe);
  let buildings: TilesetLayer | undefined;
  let showsBuildings = true;

  askForKey(stage.page, globe, 'ion token', ({ key: token, baseUrl }) => {
    globe.terrain = ionTerrain(ION_ASSETS.worldTerrain, { token, baseUrl });
    globe.imagery = ionImagery(ION_ASSETS.sentinel2, { token, baseUrl });
    buildings?.removeFromParent().dispose();
    buildings = new TilesetLayer(ionTileset(ION_ASSETS.osmBuildings, { token, baseUrl }));
    buildings.visible = showsBuildings;
    globe.add(buildings);
  });

  return (args) => {
    flyTo(args.place);
    showsBuildings = args.buildings;
    if (buildings) buildings.visible = showsBuildings;
  };
}
