// What needs `WebGPURenderer`. It is apart so that an application on `WebGLRenderer` never loads `three/webgpu`.
export { Sky, type SkyOptions } from './sky/sky';
export { waterMaterial, type WaterOptions } from './water/water-material';
