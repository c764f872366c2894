// Imported on first use, with its transcoder inside it, as `draco-loader.ts` is.
import { LoadingManager } from 'three';
import js from 'three/addons/libs/basis/basis_transcoder.js?url&inline';
import wasm from 'three/addons/libs/basis/basis_transcoder.wasm?url&inline';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import type { Renderer } from '../gpu/renderer';

/** It starts nothing until it is first used. With no renderer to ask, it gives plain RGBA. */
export function createKtx2Loader(renderer: Renderer | undefined, workerCount: number): KTX2Loader {
  const manager = new LoadingManager().setURLModifier((url) => (url.endsWith('.wasm') ? wasm : js));
  const loader = new KTX2Loader(manager).setTranscoderPath('inline/').setWorkerLimit(workerCount);
  return renderer ? loader.detectSupport(renderer) : Object.assign(loader, { workerConfig: {} });
}
