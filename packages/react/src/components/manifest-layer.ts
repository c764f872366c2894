import {
  ManifestLayer as Layer,
  type DebugView,
  type ManifestLayerEventMap,
  type ManifestLayerOptions,
  type ManifestSource,
  type ManifestTileEvent,
} from '@globe-tiles/three';
import type { ReactNode } from 'react';
import type { Blueprint, Updates } from '../binding/blueprint';
import { withDebug, type ObjectProps } from '../binding/object-props';
import { STREAMING_EVENTS, type StreamingProps } from './streaming-props';
import { SOURCE_UPDATES, useLayer } from './use-layer';

/** The layer's options. A change to its access or credit makes a new layer; the rest act in place. */
export interface ManifestLayerProps extends ManifestLayerOptions, StreamingProps, ObjectProps<Layer> {
  /** The URL of a scene manifest, or a source of your own. */
  source: string | URL | ManifestSource;
  /** Tints tiles by their form, and outlines their bounds. Default: neither. */
  debug?: Partial<DebugView>;
  /** Before a form of a tile is first drawn. Swap its materials here. */
  onTileLoad?: (event: ManifestTileEvent) => void;
  /** Before a form of a tile is freed. Dispose of what you gave it here. */
  onTileUnload?: (event: ManifestTileEvent) => void;
  /** More of a large tile has gone to the GPU. */
  onTileProgress?: (event: ManifestLayerEventMap['tile-progress']) => void;
}

type Options = ManifestLayerOptions & Pick<ManifestLayerProps, 'source'>;

const BLUEPRINT: Blueprint<Layer, Options> = {
  create: ({ source, ...options }) => new Layer(source, options),
  options: {
    ...SOURCE_UPDATES,
    source: 'property',
    at: 'property',
    heightOffset: 'property',
    clampToGround: 'property',
    queryRadius: 'property',
    hysteresis: 'property',
    minSwitchInterval: 'property',
    gracePeriod: 'property',
    minResidence: 'property',
    frustumPadding: 'property',
    floorRange: 'property',
    guardDistance: 'property',
    maxLoads: 'property',
    batching: 'property',
  } satisfies Updates<Layer, Options>,
  required: ['source'],
  events: {
    ...STREAMING_EVENTS,
    onTileLoad: ['tile-load'],
    onTileUnload: ['tile-unload'],
    onTileProgress: ['tile-progress'],
  },
};

/** What a ref to `<ManifestLayer>` holds. */
export type ManifestLayer = Layer;

/** A town, a campus or an interior from a scene manifest. Put it in a `<GlobeTiles>`, or in a scene that has none. */
export function ManifestLayer(props: ManifestLayerProps): ReactNode {
  return useLayer(BLUEPRINT, withDebug(props));
}
