import { webgpuDeviceOf, type Renderer } from './renderer';

/** Calls back when all textures are lost, and again when new ones can be made. Returns a function that stops it. */
export function watchGpu(renderer: Renderer, onLost: () => void, onRestored: () => void): () => void {
  const device = webgpuDeviceOf(renderer);
  if (device) return watchDevice(device.lost, { onLost });
  const listening = new AbortController();
  const { canvas } = renderer.getContext() as WebGL2RenderingContext;
  canvas.addEventListener('webglcontextlost', onLost, { signal: listening.signal });
  canvas.addEventListener('webglcontextrestored', onRestored, { signal: listening.signal });
  return () => listening.abort();
}

/** A lost device never comes back. The promise outlives the globe, so it must not keep hold of it. */
function watchDevice(lost: Promise<unknown>, watcher: { onLost?: () => void }): () => void {
  void lost.then(() => watcher.onLost?.());
  return () => void (watcher.onLost = undefined);
}
