import type { View } from '@globe-tiles/core/internal';
import { sampleHeights, type Streamer } from '@globe-tiles/streaming/internal';
import { Camera, Matrix4, Vector3 } from 'three';
import { createPose } from '../controls/pose';
import { applyView, checkView, type GlobeView } from '../controls/view';
import type { CameraViews } from './camera-views';

/** The options of `GlobeTiles.preload`. */
export interface PreloadOptions {
  /** Gives up on the view. The promise then resolves. */
  signal?: AbortSignal;
}

const UNIT_SCALE = /* @__PURE__ */ new Vector3(1, 1, 1);

/** Loads what a camera would see, or what the last camera would see from another place, at the last screen's size. */
export async function preload(
  target: Camera | (GlobeView & { range: number }),
  { signal }: PreloadOptions,
  { streamer, cameras, worldFromEcef }: { streamer: Streamer; cameras: CameraViews; worldFromEcef: Matrix4 },
): Promise<void> {
  const { ellipsoid, lifetime } = streamer.context;
  const viewFromBody = new Matrix4();
  let lens: Camera | undefined;
  if ('isCamera' in target) {
    target.updateWorldMatrix(true, false);
    viewFromBody.multiplyMatrices(target.matrixWorldInverse, worldFromEcef);
    lens = Object.assign(new Camera().copy(target, false), { _reversedDepth: target.reversedDepth });
  } else {
    checkView({ ...target, range: target.range ?? NaN });
    const { lon, lat, range, heading = 0, pitch = -90 } = target;
    // A place whose tiles fail still gets whatever else there is.
    const height = target.height ?? (await sampleHeights(streamer, [target], {}).catch(() => [0]))[0];
    const pose = createPose();
    applyView(ellipsoid, { lon, lat, height, range, heading, pitch }, pose);
    viewFromBody.compose(pose.position, pose.orientation, UNIT_SCALE).invert();
  }
  if (lifetime.aborted || signal?.aborted) return;

  let view: View | undefined;
  return new Promise((resolve) => {
    function finish(): void {
      signal?.removeEventListener('abort', finish);
      giveUp();
      resolve();
    }
    const giveUp = streamer.preload({
      views: () => (view ??= cameras.viewFrom(viewFromBody, lens)) && [view],
      onLoaded: finish,
    });
    signal?.addEventListener('abort', finish);
  });
}
