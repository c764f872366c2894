import { GlobeTiles, WGS84 } from '@globe-tiles/three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { MathUtils } from 'three/webgpu';
import { buildStudy } from './scenery/study';
import type { Stage, Update } from './stage/stage';

interface Args {
  longitude: number;
  tilt: number;
}

export default function addToAScene(stage: Stage): Update<Args> {
  const { scene, camera, renderer } = stage;

  // A scene that was here first, in metres, with its own lights, shadows and controls.
  const { axle } = buildStudy(scene);
  renderer.shadowMap.enabled = true;
  camera.position.set(0.1, 0.42, 0.85);
  camera.near = 0.002;
  const controls = new OrbitControls(camera, renderer.domElement);
  controls.target.set(-0.04, 0.24, 0);
  controls.minDistance = 0.26;

  // The globe is a Group like any other: here, 36 cm across.
  const globe = new GlobeTiles();
  globe.scale.setScalar(0.18 / WGS84.equatorialRadius);
  globe.castShadow = true;
  axle.add(globe);
  stage.keep(globe, controls);

  return (args) => {
    globe.rotation.y = MathUtils.degToRad(-args.longitude);
    axle.rotation.z = MathUtils.degToRad(-args.tilt);
  };
}
