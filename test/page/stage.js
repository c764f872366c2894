// A plain three.js application for the browser tests to put globes in.
import * as api from '@globe-tiles/three';
import * as THREE from 'three';
import { WebGPURenderer } from 'three/webgpu';
import * as TSL from 'three/tsl';

const RENDERERS = {
  'webgpu-reversed': () => new WebGPURenderer({ reversedDepthBuffer: true }),
  'webgpu-log': () => new WebGPURenderer({ logarithmicDepthBuffer: true }),
  'webgl2-backend': () => new WebGPURenderer({ reversedDepthBuffer: true, forceWebGL: true }),
  'webgl-classic': () => new THREE.WebGLRenderer({ logarithmicDepthBuffer: true }),
};

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

const stage = {
  scene: Object.assign(new THREE.Scene(), { background: new THREE.Color(0xff00ff) }),
  errors: [],

  async useRenderer(kind, width, height) {
    const renderer = RENDERERS[kind]();
    await renderer.init?.();
    if (kind.startsWith('webgpu') && !renderer.backend.isWebGPUBackend) throw new Error('This browser has no WebGPU.');
    renderer.setSize(width, height);
    document.body.replaceChildren(renderer.domElement);
    stage.renderer = renderer;
  },

  /** `terrain` is a URL, and `imagery` a list of `xyzImagery` arguments. `'default'` leaves either out. */
  addGlobe({ terrain = '/terrain/', imagery = [['/imagery/{z}/{x}/{y}.png', { maxZoom: 18 }]], ...options } = {}) {
    if (terrain !== 'default') options.terrain = terrain && api.quantizedMesh(terrain);
    if (imagery !== 'default') options.imagery = imagery && imagery.map((source) => api.xyzImagery(...source));
    stage.globe = new api.GlobeTiles(options);
    stage.globe.addEventListener('error', ({ error }) => {
      stage.errors.push({ name: error.name, code: error.code, url: error.url, message: error.message });
    });
    stage.scene.add(stage.globe);
  },

  /** Puts the camera `range` metres from a place, looking at it. A pitch of −90 is straight down. */
  aim({ lon, lat, height = 0, range, heading = 0, pitch = -90, slide = 0, near = Math.max(0.1, range / 1000) }) {
    const { globe, camera } = stage;
    const { degToRad } = THREE.MathUtils;
    const up = new THREE.Vector3(1, 0, 0).applyEuler(new THREE.Euler(0, -degToRad(lat), degToRad(lon), 'ZYX'));
    const east = new THREE.Vector3(-Math.sin(degToRad(lon)), Math.cos(degToRad(lon)), 0);
    const turn = (axis) => axis.applyAxisAngle(east, degToRad(pitch)).applyAxisAngle(up, -degToRad(heading));
    const forward = turn(up.clone().cross(east));
    const above = turn(up.clone());
    const eye = globe.ellipsoid.geodeticToEcef({ lon, lat, height }, new THREE.Vector3());
    eye.addScaledVector(forward, -range).addScaledVector(east, slide);
    const ahead = (direction) => globe.ecefToWorld(eye.clone().addScaledVector(direction, 1e5));
    globe.ecefToWorld(eye, camera.position);
    camera.up.copy(ahead(above)).sub(camera.position).normalize();
    camera.lookAt(ahead(forward));
    camera.near = near;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  },

  render() {
    stage.renderer.render(stage.scene, stage.camera);
  },

  /** Loads a view in full. It draws nothing unless told to, since drawing in software is most of a test's time. */
  async settle(view, { draws = false } = {}) {
    if (view) stage.aim(view);
    for (const deadline = performance.now() + 90_000; performance.now() < deadline; await pause(5)) {
      if (draws) stage.render();
      else stage.globe.update(stage.camera, stage.renderer);
      if (stage.globe.settled) return { ...stage.globe.stats };
    }
    throw new Error(`Not settled: ${JSON.stringify(stage.globe.stats)}`);
  },

  snapshot() {
    stage.render();
    return stage.renderer.domElement.toDataURL();
  },

  /** Where a place lies on the canvas, in pixels, by three.js's own f64 projection. */
  project(place) {
    const { x, y } = stage.globe.geodeticToWorld(place).project(stage.camera);
    const { width, height } = stage.renderer.domElement;
    return [((x + 1) / 2) * width, ((1 - y) / 2) * height];
  },
};

async function createStage({ renderer = 'webgpu-reversed', width = 240, height = 160, globe }) {
  await stage.useRenderer(renderer, width, height);
  stage.camera = new THREE.PerspectiveCamera(60, width / height, 1, 1e8);
  if (globe !== null) stage.addGlobe(globe);
}

Object.assign(window, { api, THREE, TSL, stage, createStage, pause });
