import type { Camera, Object3D, PerspectiveCamera, Scene } from 'three';

/** For each scene, the camera that last steered it. */
const lastSteering = /* @__PURE__ */ new WeakMap<Object3D, Camera>();

/** Shadow, cube and reflection cameras draw the tiles that there are, and do not steer detail. */
export function isSideCamera(camera: Camera, scene: Object3D): boolean {
  const override = (scene as Partial<Scene>).overrideMaterial;
  if (override && 'isShadowPassMaterial' in override && override.isShadowPassMaterial) return true;
  if (camera.parent?.type === 'CubeCamera' || isReflection(camera, lastSteering.get(scene))) return true;
  lastSteering.set(scene, camera);
  return false;
}

/**
 * A mirror's camera copies the viewer's lens and moves the near plane onto the mirror, which tilts that plane unless
 * the mirror is seen square on. A moved plane alone proves nothing: an application may write its own projection.
 */
function isReflection(camera: Camera, viewer: Camera | undefined): boolean {
  const own = camera.projectionMatrix.elements;
  if (own[2] !== 0 || own[6] !== 0) return true;
  if (!viewer || viewer === camera) return false;
  const seen = viewer.projectionMatrix.elements;
  const isSameLens = own[0] === seen[0] && own[5] === seen[5];
  return isSameLens && own[14] !== seen[14] && hasMovedNearPlane(camera);
}

function hasMovedNearPlane(camera: Camera): boolean {
  const { near } = camera as Partial<PerspectiveCamera>;
  if (near === undefined) return false;
  const { elements } = camera.projectionMatrix;
  const depth = (elements[14] - near * elements[10]) / (elements[15] - near * elements[11]);
  // The near plane is at −1 under WebGL, 0 under WebGPU and 1 with reversed depth.
  return Math.min(Math.abs(depth), Math.abs(Math.abs(depth) - 1)) > 1e-9;
}
