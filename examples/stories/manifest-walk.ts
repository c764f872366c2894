import { ManifestLayer } from '@globe-tiles/three';
import { addWeather, createTown, Walk } from '../town/index';
import type { Stage, Update } from './stage/stage';

/** Metres into the tour. */
const STOPS = { Street: 100, Square: 205, Door: 256, Upstairs: 330 };

interface Args {
  from: keyof typeof STOPS;
  tour: boolean;
  levels: boolean;
  bounds: boolean;
}

export default function manifestWalk(stage: Stage): Update<Args> {
  const { scene, camera, renderer, page } = stage;
  // The URL of any scene manifest will do. This town is generated. A layer needs no globe.
  const town = new ManifestLayer(createTown({ latency: 0.05 }));
  scene.add(town);
  addWeather(scene);
  Object.assign(camera, { fov: 60, near: 0.2, far: 2000 }).updateProjectionMatrix();
  const walk = new Walk(camera, renderer.domElement, stage.requestFrame);
  stage.keep(town, walk);
  page.addButton('Unload all', () => town.unloadAll());

  const readOut = page.addReadOut();
  stage.onFrame((seconds) => {
    if (walk.update(seconds)) stage.requestFrame();
    const { full, lod, hlod } = town.stats;
    readOut.value = `Tiles: ${full} in full, ${lod} as LODs, ${hlod} as HLODs`;
  });

  let last: Partial<Args> = {};
  return (args) => {
    town.debug.levels = args.levels;
    town.debug.bounds = args.bounds;
    if (args.from !== last.from) {
      Object.assign(walk, { metres: STOPS[args.from], isTouring: true }).update(0);
      walk.isTouring = args.tour;
    }
    if (args.tour !== last.tour) walk.isTouring = args.tour;
    last = args;
  };
}
