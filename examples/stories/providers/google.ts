import { earthTerrain, GlobeTiles, googleImagery, googleTileset, TilesetLayer } from '@globe-tiles/three';
import { askForKey, type Access } from '../stage/key-form';
import type { Stage, Update } from '../stage/stage';
import { addTour, type PlaceName } from './places';

interface Args {
  place: PlaceName;
  map: 'photorealistic' | 'satellite' | 'roadmap';
}

export default function google(stage: Stage): Update<Args> {
  const globe = new GlobeTiles();
  stage.scene.add(globe);
  stage.keep(globe);
  const flyTo = addTour(stage, globe);
  let access: Access | undefined;
  let map: Args['map'] = 'photorealistic';
  let layer: TilesetLayer | undefined;

  // In an application of your own, pass `logoUrl` too: Google's terms ask for its logo.
  function connect(): void {
    if (!access) return;
    layer?.removeFromParent().dispose();
    if (map === 'photorealistic') {
      // These tiles are the ground as well, so the globe draws none.
      globe.add((layer = new TilesetLayer(googleTileset(access))));
      globe.terrain = globe.imagery = null;
    } else {
      globe.imagery = googleImagery({ ...access, mapType: map });
      globe.terrain ??= earthTerrain();
    }
  }

  askForKey(stage.page, globe, 'Google Maps key', (given) => {
    access = given;
    connect();
  });

  return (args) => {
    flyTo(args.place);
    if (args.map === map) return;
    map = args.map;
    connect();
  };
}
