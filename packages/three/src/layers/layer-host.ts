import type { GlobeTilesError, Place } from '@globe-tiles/core';
import type { Ground } from '@globe-tiles/streaming';
import type { Services, TileStream } from '@globe-tiles/streaming/internal';
import type { Camera, Matrix4, Object3D } from 'three';
import type { DebugView } from '../globe/debug-view';
import type { Renderer } from '../gpu/renderer';

/** What a layer gets from the globe that it streams with. */
export interface LayerHost {
  readonly services: Services;
  /** False for a layer in a scene with no globe, where there is no body to hide tiles or to plant them on. */
  readonly isGlobe: boolean;
  /** A child of the layer whose own frame is ECEF, moved by the layer's transform. Content goes in here. */
  readonly frame: Object3D;
  /** Takes `frame` to the ECEF of the views. It is the identity unless the layer has a transform of its own. */
  readonly ecefFromFrame: Matrix4;
  readonly debug: Readonly<DebugView>;
  /** False while the layer is hidden. Its stream is then given no views, and should draw and want nothing. */
  readonly isVisible: boolean;
  /** False if the scene has no lights, or the globe's shading is `'unlit'`. */
  readonly isLit: boolean;
  renderer(): Renderer | undefined;
  /** The terrain alone. */
  groundAt(place: Place): Ground | undefined;
  sampleGround(places: readonly Place[]): Promise<number[]>;
  /** For errors that no load reports. */
  reportError(error: GlobeTilesError): void;
}

export interface LayerStream extends TileStream {
  /** `ecefFromFrame` has changed. A frame follows. */
  onMoved?(): void;
  /** Called before each render that is not a shadow, cube or mirror pass, after any `resolve`. */
  beforeRender?(camera: Camera, renderer: Renderer): void;
  /** The renderer was replaced or lost its context, so whatever was only on the GPU is gone. */
  onRendererChanged?(): void;
}
