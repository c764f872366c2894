import { PerspectiveCamera, Scene, WebGPURenderer } from 'three/webgpu';

export interface Stage {
  renderer: WebGPURenderer;
  scene: Scene;
  camera: PerspectiveCamera;
  onResize(listener: () => void): void;
}

/** An ordinary three.js set-up that fills a canvas. The renderer falls back to WebGL 2 by itself. */
export async function createStage(canvas: HTMLCanvasElement): Promise<Stage> {
  const renderer = new WebGPURenderer({ canvas, antialias: true, reversedDepthBuffer: true });
  await renderer.init();
  const camera = new PerspectiveCamera(45);

  function fit(): void {
    const width = Math.max(canvas.clientWidth, 1);
    const height = Math.max(canvas.clientHeight, 1);
    renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    renderer.setSize(width, height, false);
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
  }
  const onResize = (listener: () => void): void => new ResizeObserver(listener).observe(canvas);
  fit();
  onResize(fit);

  return { renderer, scene: new Scene(), camera, onResize };
}
