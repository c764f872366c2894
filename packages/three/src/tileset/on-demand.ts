// What a layer imports while its tileset.json is on the way.
import { Matrix4 } from 'three';
import { ContentLoader, type ContentHost } from '../content';

export { TileBatches } from '../batching/tile-batches';
export { ContentLoader };

/** Loads an empty file, which fails, so that the first real one need not wait for workers and modules to start. */
export async function warmUp(host: ContentHost): Promise<void> {
  const loader = new ContentLoader(host);
  const file = { url: '', bytes: new Uint8Array(), resolveUrl: String, ecefFromTile: new Matrix4() };
  await loader.load({ ...file, upAxis: 'Y' }, new AbortController().signal).catch(() => {});
  loader.dispose();
}
