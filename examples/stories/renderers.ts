import { GlobeControls, GlobeTiles } from '@globe-tiles/three';
import { CircleGeometry, Mesh, MeshStandardMaterial, WebGLRenderer } from 'three';
import { WebGPURenderer } from 'three/webgpu';
import { bundledSources } from '../explorer/src/sources';
import { addDaylight } from './scenery/daylight';
import type { Stage, Update } from './stage/stage';

const DEPTHS = {
  Reversed: { reversedDepthBuffer: true },
  Logarithmic: { logarithmicDepthBuffer: true },
  Plain: {},
};

const RENDERERS: Record<string, (depth: object) => WebGLRenderer | Promise<WebGPURenderer>> = {
  WebGPURenderer: (depth) => new WebGPURenderer({ ...depth, antialias: true }).init(),
  'WebGPURenderer on WebGL 2': (depth) => new WebGPURenderer({ ...depth, antialias: true, forceWebGL: true }).init(),
  WebGLRenderer: (depth) => new WebGLRenderer({ ...depth, antialias: true }),
};

interface Args {
  renderer: string;
  depth: keyof typeof DEPTHS;
  near: number;
}

export default function renderers(stage: Stage): Update<Args> {
  const { scene, camera, page } = stage;
  const view = { lon: -105.486, lat: 37.585, range: 12_000, heading: 20, pitch: -17 };
  const globe = new GlobeTiles({ ...bundledSources(), origin: view });
  // A flood, whose shore is only as clean as the depth buffer is fine.
  const water = new MeshStandardMaterial({ color: 0x1d5f8f, roughness: 0.5 });
  const flood = new Mesh(new CircleGeometry(200_000, 64).rotateX(-Math.PI / 2), water);
  flood.position.y = 3150;
  scene.add(globe, flood);
  addDaylight(scene);

  // Each renderer brings its own canvas, so the controls listen on the element round it.
  const controls = new GlobeControls(globe, camera, page.viewport);
  controls.autoNearFar = false;
  controls.setView(view);
  stage.keep(globe, controls);

  const readOut = page.addReadOut();
  let current = '';
  return async (args) => {
    Object.assign(camera, { near: args.near, far: 1e8 }).updateProjectionMatrix();
    if (current === args.renderer + args.depth) return;
    current = args.renderer + args.depth;

    // The globe needs no word of this: it moves to whichever renderer draws it.
    const renderer = await RENDERERS[args.renderer](DEPTHS[args.depth]);
    stage.replaceRenderer(renderer);
    const isWebGpu = 'backend' in renderer && 'isWebGPUBackend' in renderer.backend;
    readOut.value = `Drawn with ${isWebGpu ? 'WebGPU' : 'WebGL 2'}.`;
  };
}
