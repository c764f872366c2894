import type { Camera, Light, Object3D, Scene } from 'three';

/** The light that was found last, which saves a search of a large scene in each frame. */
const lastLights = /* @__PURE__ */ new WeakMap<Object3D, Object3D | undefined>();

/** Whether a render of this scene would light anything. */
export function hasLighting(scene: Object3D, camera: Camera): boolean {
  const { environment, environmentNode } = scene as Partial<Scene> & { environmentNode?: unknown };
  if (environment ?? environmentNode) return true;
  const known = lastLights.get(scene);
  if (known?.layers.test(camera.layers) && isShownIn(scene, known)) return true;
  const light = findLight(scene, camera);
  lastLights.set(scene, light);
  return light !== undefined;
}

function isShownIn(scene: Object3D, object: Object3D | null): boolean {
  return object?.visible === true && (object === scene || isShownIn(scene, object.parent));
}

function findLight(object: Object3D, camera: Camera): Object3D | undefined {
  if (!object.visible) return undefined;
  if ((object as Partial<Light>).isLight && object.layers.test(camera.layers)) return object;
  const { children } = object;
  let light: Object3D | undefined;
  for (let index = 0; index < children.length && !light; index++) light = findLight(children[index], camera);
  return light;
}
