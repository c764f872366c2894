import { earthImagery, GlobeControls, GlobeTiles, quantizedMesh, xyzImagery } from '@globe-tiles/three';
import { Sky } from '@globe-tiles/three/tsl';
import type { Stage, Update } from './stage/stage';

const VIEWS = {
  Orbit: { lon: -110, lat: 28, range: 12_000_000 },
  Colorado: { lon: -105.5, lat: 37.6, range: 160_000, heading: 340, pitch: -25 },
  'Blanca Peak': { lon: -105.486, lat: 37.585, range: 9000, heading: 350, pitch: -14 },
  'Spanish Peaks': { lon: -104.96, lat: 37.385, range: 15_000, heading: 175, pitch: -10 },
};

interface Args {
  place: keyof typeof VIEWS;
  seconds: number;
  maxScreenSpaceError: number;
}

export default function orbitToMountain(stage: Stage): Update<Args> {
  const { scene, camera, renderer } = stage;
  const bounds = { west: -106, south: 37, east: -104, north: 38 };
  const attribution = 'Rockies colours: synthetic';
  const globe = new GlobeTiles({
    terrain: quantizedMesh('rockies/terrain/'),
    imagery: [earthImagery(), xyzImagery('rockies/imagery/{z}/{x}/{y}.webp', { maxZoom: 12, bounds, attribution })],
  });
  scene.add(globe);
  const sky = new Sky(scene, globe, { date: new Date('2025-06-21T16:00-06:00'), haze: 2 });
  const controls = new GlobeControls(globe, camera, renderer.domElement);
  controls.setView(VIEWS.Orbit);
  stage.keep(globe, sky, controls);

  let destination: keyof typeof VIEWS = 'Orbit';
  return (args) => {
    globe.maxScreenSpaceError = args.maxScreenSpaceError;
    if (args.place !== destination) void controls.flyTo(VIEWS[args.place], { duration: args.seconds });
    destination = args.place;
  };
}
