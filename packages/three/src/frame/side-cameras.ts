import type { Camera, Object3D, Scene } from 'three';

/** Shadow, cube and reflection cameras draw the tiles that there are, and do not steer detail. */
export function isSideCamera(camera: Camera, scene: Object3D): boolean {
  const override = (scene as Partial<Scene>).overrideMaterial;
  if (override && 'isShadowPassMaterial' in override && override.isShadowPassMaterial) return true;
  if (camera.parent?.type === 'CubeCamera') return true;
  // A mirror's camera has its near plane tilted onto the mirror.
  const { elements } = camera.projectionMatrix;
  return elements[2] !== 0 || elements[6] !== 0;
}
