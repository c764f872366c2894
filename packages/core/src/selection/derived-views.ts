import { vec3, type Vec3 } from '../geodesy/coordinates';
import type { View } from './view';

/** The same view after some seconds at a velocity. */
export function movedView(view: View, velocity: Vec3, seconds: number): View {
  const { eye } = view;
  const step = vec3(velocity.x * seconds, velocity.y * seconds, velocity.z * seconds);
  const frustum = view.frustum.slice();
  for (let at = 0; at < frustum.length; at += 4) {
    frustum[at + 3] -= frustum[at] * step.x + frustum[at + 1] * step.y + frustum[at + 2] * step.z;
  }
  return { ...view, eye: vec3(eye.x + step.x, eye.y + step.y, eye.z + step.z), frustum };
}

/** The same detail over a screen that is larger by `share` of its width and height, half of it on each side. */
export function widenedView(view: View, share: number): View {
  const frustum = view.frustum.slice();
  for (let plane = 0; plane < 4; plane++) {
    const at = 4 * plane;
    const opposite = 4 * (plane ^ 1);
    // A plane and its opposite add up to the width of the screen at any depth.
    for (let part = 0; part < 4; part++) {
      frustum[at + part] += ((view.frustum[at + part] + view.frustum[opposite + part]) * share) / 2;
    }
    const length = Math.hypot(frustum[at], frustum[at + 1], frustum[at + 2]);
    for (let part = 0; part < 4; part++) frustum[at + part] /= length;
  }
  return { ...view, frustum };
}
