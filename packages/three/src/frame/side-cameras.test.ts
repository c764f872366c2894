import {
  Camera,
  CubeCamera,
  OrthographicCamera,
  PerspectiveCamera,
  PlaneGeometry,
  Scene,
  WebGLCubeRenderTarget,
} from 'three';
import { Reflector } from 'three/addons/objects/Reflector.js';
import { expect, test } from 'vitest';
import { isSideCamera } from './side-cameras';

/** The camera that three.js's own mirror renders with. */
function reflectionOf(viewer, turn) {
  const mirror = new Reflector(new PlaneGeometry());
  mirror.position.z = -100;
  mirror.rotation.y = turn;
  mirror.updateMatrixWorld();
  let reflection;
  const renderer = {
    xr: {},
    shadowMap: {},
    state: { buffers: { depth: { setMask() {} } } },
    getRenderTarget: () => null,
    setRenderTarget() {},
    render: (_, camera) => (reflection = camera),
  };
  mirror.onBeforeRender(renderer, new Scene(), viewer);
  return reflection;
}

test.each([
  ['perspective', new PerspectiveCamera(50, 1, 1, 1e8)],
  ['orthographic', new OrthographicCamera(-5, 5, 5, -5, 1, 1e8)],
])('a %s viewer steers, and its reflection does not, square on or at a slant', (_, viewer) => {
  const scene = new Scene();
  const cameras = [viewer, reflectionOf(viewer, 0), reflectionOf(viewer, 0), reflectionOf(viewer, 0.5), viewer];
  expect(cameras.map((camera) => isSideCamera(camera, scene))).toEqual([false, true, true, true, false]);
});

test('the faces of a cube camera do not steer', () => {
  const { children } = new CubeCamera(1, 100, new WebGLCubeRenderTarget(4));
  expect(children.map((face) => isSideCamera(face, new Scene()))).toEqual(Array(6).fill(true));
});

test('a second viewer with the same lens steers, as do cameras whose projection is out of date or their own', () => {
  const stale = () => Object.assign(new PerspectiveCamera(40, 1, 1, 1e8), { near: 7 });
  const bare = new Camera();
  bare.projectionMatrix.copy(new PerspectiveCamera(40, 1, 3, 1e8).projectionMatrix);
  const cameras = [
    new PerspectiveCamera(50, 1, 1, 1e8),
    new PerspectiveCamera(50, 1, 500, 1e6),
    stale(),
    stale(),
    bare,
  ];
  const scene = new Scene();
  expect(cameras.filter((camera) => isSideCamera(camera, scene))).toEqual([]);
});
