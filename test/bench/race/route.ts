import { WGS84 } from '@globe-tiles/core';
import { createPose, cameraAxis } from '../../../packages/three/src/controls/pose';
import { applyView } from '../../../packages/three/src/controls/view';

const FRAMES = 240;
const METRES_PER_DEGREE = 111_320;

function poseOf(view) {
  const pose = createPose();
  applyView(WGS84, view, pose);
  const [forward, up] = [cameraAxis(pose, 0, 0, -1), cameraAxis(pose, 0, 1, 0)];
  return { eye: pose.position.toArray(), forward: forward.toArray(), up: up.toArray() };
}

/** A pose in ECEF for each frame. What the camera looks at moves `east` metres, while it turns by `turn` degrees. */
export function routeFrom(view, { east, turn }) {
  const degrees = east / METRES_PER_DEGREE / Math.cos((view.lat * Math.PI) / 180);
  return Array.from({ length: FRAMES }, (_, frame) =>
    poseOf({ ...view, lon: view.lon + (degrees * frame) / FRAMES, heading: view.heading + (turn * frame) / FRAMES }),
  );
}
