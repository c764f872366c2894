import { GeoAnchor as Anchor, type GeoAnchorOptions, type GlobeTilesError } from '@globe-tiles/three';
import type { ReactNode } from 'react';
import type { Blueprint, Updates } from '../binding/blueprint';
import type { ObjectProps, Placement } from '../binding/object-props';
import { useBinding } from '../binding/use-binding';

/** The anchor's options, which all act in place. */
export interface GeoAnchorProps extends GeoAnchorOptions, Omit<ObjectProps<Anchor>, Placement> {
  /** The ground under a clamped anchor has changed, to this height in metres. */
  onClamp?: (groundHeight: number) => void;
  /** A prop was refused. Default: the globe's handler. */
  onError?: (error: GlobeTilesError) => void;
}

const BLUEPRINT: Blueprint<Anchor, GeoAnchorOptions> = {
  create: (options) => new Anchor(options),
  options: {
    lon: 'property',
    lat: 'property',
    height: 'property',
    heading: 'property',
    clampToGround: 'property',
  } satisfies Updates<Anchor, GeoAnchorOptions>,
  required: ['lon', 'lat'],
  events: { onClamp: ['clamp', 'groundHeight'] },
};

/** What a ref to `<GeoAnchor>` holds. */
export type GeoAnchor = Anchor;

/** Stands its children at a place on the enclosing globe, with east +X, up +Y and north −Z. */
export function GeoAnchor(props: GeoAnchorProps): ReactNode {
  return useBinding(BLUEPRINT, props).element;
}
