import { GlobeTiles, mapTilerImagery, mapTilerTerrain } from '@globe-tiles/three';
import { askForKey } from '../stage/key-form';
import type { Stage, Update } from '../stage/stage';
import { addTour, type PlaceName } from './places';

interface Args {
  place: PlaceName;
  maxScreenSpaceError: number;
}

export default function mapTiler(stage: Stage): Update<Args> {
  const globe = new GlobeTiles();
  stage.scene.add(globe);
  stage.keep(globe);
  const flyTo = addTour(stage, globe);

  askForKey(stage.page, globe, 'MapTiler key', ({ key, baseUrl }) => {
    globe.terrain = mapTilerTerrain({ key, baseUrl });
    globe.imagery = mapTilerImagery({ key, baseUrl });
  });

  return (args) => {
    flyTo(args.place);
    globe.maxScreenSpaceError = args.maxScreenSpaceError;
  };
}
