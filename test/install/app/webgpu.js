import { waterMaterial } from '@globe-tiles/three/tsl';
import { AmbientLight, WebGPURenderer } from 'three/webgpu';
import { showGlobe } from './show-globe.js';

const renderer = await new WebGPURenderer().init();
if (!renderer.backend.isWebGPUBackend) throw new Error('This browser has no WebGPU.');

// No sea on Earth is yellow, so the picture tells that this material drew it.
const terrainMaterial = (ground) => waterMaterial(ground, { color: 'yellow', animated: false });
showGlobe(renderer, { terrainMaterial }, new AmbientLight('white', Math.PI));
