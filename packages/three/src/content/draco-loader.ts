// Imported on first use. The decoder is inside this module, since a dynamic import is the one way to load a file that
// needs no setting in any bundler or under an import map.
import wasm from 'three/addons/libs/draco/draco_decoder.wasm?url&inline';
import js from 'three/addons/libs/draco/draco_wasm_wrapper.js?url&inline';
import { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';

export function createDracoLoader(workerCount: number): DRACOLoader {
  return new DRACOLoader().setDecoderPath({ js, wasm }).setWorkerLimit(workerCount);
}
