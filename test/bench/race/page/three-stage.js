import {
  AmbientLight,
  Color,
  DirectionalLight,
  Matrix4,
  PerspectiveCamera,
  Scene,
  Vector3,
  WebGLRenderer,
} from 'three';

async function createRenderer(isWebGpu) {
  if (!isWebGpu) return new WebGLRenderer({ logarithmicDepthBuffer: true });
  const { WebGPURenderer } = await import('three/webgpu');
  const renderer = await new WebGPURenderer({ reversedDepthBuffer: true }).init();
  if (!renderer.backend.isWebGPUBackend) throw new Error('This browser has no WebGPU.');
  return renderer;
}

/** What an application has before it adds either engine. */
export async function createThreeStage({ isWebGpu, width, height, fov }) {
  const renderer = await createRenderer(isWebGpu);
  renderer.setSize(width, height);
  const scene = Object.assign(new Scene(), { background: new Color('magenta') });
  const camera = new PerspectiveCamera(fov, width / height, 1, 1e8);
  const worldFromEcef = new Matrix4();
  const direction = (values) => new Vector3(...values).transformDirection(worldFromEcef);
  return {
    canvas: renderer.domElement,
    renderer,
    scene,
    camera,
    worldFromEcef,
    addLights(towardSun) {
      const sun = new DirectionalLight('white', 2);
      sun.position.copy(direction(towardSun));
      scene.add(sun, new AmbientLight('white', 1));
    },
    aim({ eye, forward, up }) {
      camera.position.fromArray(eye).applyMatrix4(worldFromEcef);
      camera.quaternion.setFromRotationMatrix(new Matrix4().lookAt(new Vector3(), direction(forward), direction(up)));
      camera.updateMatrixWorld();
    },
    render: () => renderer.render(scene, camera),
  };
}
