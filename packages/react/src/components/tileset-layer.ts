import {
  TilesetLayer as Layer,
  type TileEvent,
  type TilesetLayerOptions,
  type TilesetSource,
} from '@globe-tiles/three';
import type { ReactNode } from 'react';
import type { Blueprint, Updates } from '../binding/blueprint';
import type { ObjectProps } from '../binding/object-props';
import { STREAMING_EVENTS, type StreamingProps } from './streaming-props';
import { SOURCE_UPDATES, useLayer } from './use-layer';

/** The layer's options. A change to its source, access, credit or `ellipsoid` makes a new layer; the rest act in place. */
export interface TilesetLayerProps extends TilesetLayerOptions, StreamingProps, ObjectProps<Layer> {
  /** The URL of a `tileset.json`, or a provider's source such as `ionTileset()`. */
  source: string | URL | TilesetSource;
  /** Before a tile is first drawn. Swap its materials here. */
  onTileLoad?: (event: TileEvent) => void;
  /** Before a tile is freed. Dispose of what you gave it here. */
  onTileUnload?: (event: TileEvent) => void;
}

type Options = TilesetLayerOptions & Pick<TilesetLayerProps, 'source'>;

const BLUEPRINT: Blueprint<Layer, Options> = {
  create: ({ source, ...options }) => new Layer(source, options),
  options: {
    ...SOURCE_UPDATES,
    ellipsoid: 'new-instance',
    maxScreenSpaceError: 'property',
    at: 'property',
    heightOffset: 'property',
    clampToGround: 'property',
    style: 'property',
    pointSize: 'property',
  } satisfies Updates<Layer, Options>,
  required: ['source'],
  events: { ...STREAMING_EVENTS, onTileLoad: ['tile-load'], onTileUnload: ['tile-unload'] },
};

/** What a ref to `<TilesetLayer>` holds. */
export type TilesetLayer = Layer;

/** A 3D Tiles tileset. Put it in a `<GlobeTiles>`, or in a scene that has none. */
export function TilesetLayer(props: TilesetLayerProps): ReactNode {
  return useLayer(BLUEPRINT, props);
}
