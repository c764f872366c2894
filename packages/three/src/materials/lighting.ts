import type { Camera, Light, Object3D, Scene } from 'three';

/** Whether a render of this scene would light anything. */
export function hasLighting(scene: Object3D, camera: Camera): boolean {
  const { environment, environmentNode } = scene as Partial<Scene> & { environmentNode?: unknown };
  return Boolean(environment ?? environmentNode) || hasLight(scene, camera);
}

function hasLight(object: Object3D, camera: Camera): boolean {
  if (!object.visible) return false;
  if ((object as Partial<Light>).isLight && object.layers.test(camera.layers)) return true;
  const { children } = object;
  for (let index = 0; index < children.length; index++) if (hasLight(children[index], camera)) return true;
  return false;
}
