import { GlobeControls, GlobeTiles, sunDirection } from '@globe-tiles/three';
import { Sky, waterMaterial } from '@globe-tiles/three/tsl';
import { ACESFilmicToneMapping } from 'three/webgpu';
import { bundledSources } from '../explorer/src/sources';
import type { Stage, Update } from './stage/stage';

const NOON_UTC = Date.parse('2025-09-21T12:00Z');
/** Each is at its best so many hours after that. */
const SCENES = {
  Sea: { hours: 13.9, view: { lon: -125, lat: 36, range: 300, heading: 262, pitch: -7 } },
  Mountains: { hours: 11.4, view: { lon: -105.486, lat: 37.585, range: 11_000, heading: 350, pitch: -9 } },
  Dusk: { hours: 12.92, view: { lon: -105.486, lat: 37.585, range: 14_000, heading: 262, pitch: -5 } },
  Orbit: { hours: 9.3, view: { lon: -85, lat: 22, range: 12e6, heading: 0, pitch: -90 } },
};

interface Args {
  scene: keyof typeof SCENES;
  hoursLater: number;
  waves: number;
}

export default function skyAndWater(stage: Stage): Update<Args> {
  const { scene, camera, renderer } = stage;
  renderer.toneMapping = ACESFilmicToneMapping;
  const globe = new GlobeTiles(bundledSources());
  scene.add(globe);
  const sky = new Sky(scene, globe);
  const controls = new GlobeControls(globe, camera, renderer.domElement);
  stage.keep(globe, sky, controls);

  let last: { scene?: string; waves?: number } = {};
  return (args) => {
    const { hours, view } = SCENES[args.scene];
    sunDirection(NOON_UTC + (hours + args.hoursLater) * 3_600_000, sky.sunDirection);
    if (args.scene !== last.scene) controls.setView(view);
    if (args.waves !== last.waves)
      globe.terrainMaterial = (ground) => waterMaterial(ground, { sky, waves: args.waves });
    last = args;
  };
}
