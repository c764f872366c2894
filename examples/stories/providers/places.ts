import { GlobeControls, type GlobeTiles } from '@globe-tiles/three';
import type { Stage } from '../stage/stage';

/** Most of these are only worth the trip with a provider's detail. */
const VIEWS = {
  Orbit: { lon: -35, lat: 30, range: 13_000_000 },
  Matterhorn: { lon: 7.6586, lat: 45.9763, range: 7000, heading: 230, pitch: -12 },
  'Grand Canyon': { lon: -112.11, lat: 36.1, range: 12_000, heading: 300, pitch: -22 },
  Manhattan: { lon: -74.009, lat: 40.709, range: 2200, heading: 25, pitch: -25 },
};
export type PlaceName = keyof typeof VIEWS;

/** Adds controls that start in orbit, and gives a function that flies them to a place. */
export function addTour(stage: Stage, globe: GlobeTiles): (place: PlaceName) => void {
  const controls = new GlobeControls(globe, stage.camera, stage.renderer.domElement);
  stage.keep(controls);
  let destination: PlaceName = 'Orbit';
  controls.setView(VIEWS[destination]);
  return (place) => {
    if (place !== destination) void controls.flyTo(VIEWS[(destination = place)]);
  };
}
