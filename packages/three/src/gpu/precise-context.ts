// It needs `three/tsl`, so only modules that are imported on demand may use it.
import { context, highpModelNormalViewMatrix, highpModelViewMatrix } from 'three/tsl';

export const PRECISE_MATRICES = {
  modelViewMatrix: highpModelViewMatrix,
  modelNormalViewMatrix: highpModelNormalViewMatrix,
};

/** Model times view in f64 on the CPU. In f32 on the GPU, an object far from the scene's origin would jitter. */
export const preciseContext = context(PRECISE_MATRICES);
