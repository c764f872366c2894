import { GlobeTiles as Globe, type DebugView, type GlobeTilesOptions, type Origin } from '@globe-tiles/three';
import type { ReactNode } from 'react';
import type { Matrix4 } from 'three';
import type { Blueprint, Updates } from '../binding/blueprint';
import { withDebug, type ObjectProps } from '../binding/object-props';
import { useBinding } from '../binding/use-binding';
import { GlobeContext } from '../hooks/globe-context';
import { useMounted } from '../hooks/mounted-globes';
import { useDefaultCamera } from '../hooks/use-default-camera';
import { STREAMING_EVENTS, type StreamingProps } from './streaming-props';

/** The globe's options. A change to `ellipsoid`, `limits` or `offlineCache` makes a new globe; the rest act in place. */
export interface GlobeTilesProps extends GlobeTilesOptions, StreamingProps, ObjectProps<Globe> {
  /** False freezes detail. Default: true. */
  autoUpdate?: boolean;
  /** Tints tiles by level, and outlines their bounds. Default: neither. */
  debug?: Partial<DebugView>;
  /** The origin has moved. `transform` takes a point of world space to where the same place is now. */
  onReanchor?: (transform: Matrix4) => void;
}

/** The frame of a globe that has no origin. */
const BODY_CENTRE: Origin = { position: { x: 0, y: 0, z: 0 }, up: { x: 0, y: 0, z: 1 } };

const BLUEPRINT: Blueprint<Globe, GlobeTilesOptions> = {
  create: (options) => new Globe(options),
  options: {
    ellipsoid: 'new-instance',
    limits: 'new-instance',
    offlineCache: 'new-instance',
    origin: (globe, origin?: Origin) => globe.reanchor(origin ?? BODY_CENTRE, { reorient: true }),
    terrain: 'property',
    imagery: 'property',
    shading: 'property',
    terrainMaterial: 'property',
    maxScreenSpaceError: 'property',
    memoryBudget: 'property',
    maxTiles: 'property',
    maxTriangles: 'property',
    fadeDuration: 'property',
    uploadBudget: 'property',
    maxRequests: 'property',
    maxRequestsPerHost: 'property',
    lookAhead: 'property',
    preloadRing: 'property',
  } satisfies Updates<Globe, GlobeTilesOptions>,
  required: [],
  events: { ...STREAMING_EVENTS, onReanchor: ['reanchor', 'transform'] },
};

/** What a ref to `<GlobeTiles>` holds. */
export type GlobeTiles = Globe;

/** A planet that streams in as the camera moves. With no props it is the Earth. Layers and anchors go inside it. */
export function GlobeTiles(props: GlobeTilesProps): ReactNode {
  const { binding, element } = useBinding(BLUEPRINT, withDebug(props));
  useMounted(binding.instance);
  useDefaultCamera(binding.instance, Boolean(props.origin));
  return <GlobeContext value={binding}>{element}</GlobeContext>;
}
