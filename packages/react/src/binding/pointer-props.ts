import type { Feature, GlobeTiles, TilesetLayer } from '@globe-tiles/three';
import type { ThreeEvent } from '@react-three/fiber';
import type { Object3D } from 'three';
import type { Parts } from '../props/same-value';

/** A React-Three-Fiber event, with the place that was hit. In a scene with no globe, its three numbers are `NaN`. */
export type GlobeEvent<Native extends MouseEvent = PointerEvent> = Omit<ThreeEvent<Native>, 'height'> & {
  /** Degrees. */
  lon: number;
  /** Degrees. */
  lat: number;
  /** Metres above the ellipsoid. The height of a touch is in `nativeEvent`. */
  height: number;
  /** The building, tree or point that was hit, in a tileset that has features. */
  feature: Feature | undefined;
};

/** Each is called once for an event, with the nearest hit on the component or anything in it. */
export interface GlobePointerProps {
  /** It is not called at the end of a drag. */
  onClick?: (event: GlobeEvent<MouseEvent>) => void;
  /** It follows two calls of `onClick`. */
  onDoubleClick?: (event: GlobeEvent<MouseEvent>) => void;
  /** A right click, or a long press. */
  onContextMenu?: (event: GlobeEvent<MouseEvent>) => void;
  /** The wheel has turned over it. */
  onWheel?: (event: GlobeEvent<WheelEvent>) => void;
  /** A button or a finger has gone down on it. */
  onPointerDown?: (event: GlobeEvent) => void;
  /** A button or a finger has come up on it. */
  onPointerUp?: (event: GlobeEvent) => void;
  /** The pointer has moved over it. */
  onPointerMove?: (event: GlobeEvent) => void;
  /** The pointer has come onto it. A move from one of its tiles to another does not count. */
  onPointerOver?: (event: GlobeEvent) => void;
  /** The same as `onPointerOver`. */
  onPointerEnter?: (event: GlobeEvent) => void;
  /** The pointer has left all of it. */
  onPointerOut?: (event: GlobeEvent) => void;
  /** The same as `onPointerOut`. */
  onPointerLeave?: (event: GlobeEvent) => void;
  /** A click has hit something else, or nothing. */
  onPointerMissed?: (event: MouseEvent) => void;
}

type Name = Exclude<keyof GlobePointerProps, 'onPointerMissed'>;
type HitEvent = ThreeEvent<MouseEvent>;

const CLICKS = ['onClick', 'onDoubleClick', 'onContextMenu'] as const;
const PLAIN = ['onWheel', 'onPointerDown', 'onPointerUp', 'onPointerMove'] as const;
const ARRIVALS = ['onPointerOver', 'onPointerEnter'] as const;
const DEPARTURES = ['onPointerOut', 'onPointerLeave'] as const;
export const POINTER_PROPS: readonly string[] = [...CLICKS, ...PLAIN, ...ARRIVALS, ...DEPARTURES];

/** CSS pixels that a hand may slip in a click. Dragged ground stays under the pointer, so any drag would be one. */
const CLICK_SLIP = 4;

/** Makes a streamed object, which is many meshes that come and go, answer the pointer as one. */
export class PointerProps {
  private props: GlobePointerProps = {};
  private isHovered = false;
  /** They never change, because a changed prop costs a frame. */
  private readonly handlers: Partial<Record<Name, (event: HitEvent) => void>> = {};

  constructor() {
    for (const name of PLAIN) this.handlers[name] = (event) => isNearest(event) && this.call([name], event);
    for (const name of CLICKS) {
      this.handlers[name] = (event) => event.delta <= CLICK_SLIP && isNearest(event) && this.call([name], event);
    }
  }

  /** Only those that are needed, since each makes React-Three-Fiber cast rays. */
  handlersFor(props: Parts): Parts {
    const handlers: Parts = {};
    for (const name of [...CLICKS, ...PLAIN]) if (props[name]) handlers[name] = this.handlers[name];
    const hovers = [...ARRIVALS, ...DEPARTURES].some((name) => props[name]);
    return hovers ? { ...handlers, onPointerOver: this.arrive, onPointerOut: this.depart } : handlers;
  }

  update(props: Parts): void {
    this.props = props;
    this.isHovered &&= 'onPointerOver' in this.handlersFor(props);
  }

  private readonly arrive = (event: HitEvent): void => {
    if (this.isHovered) return;
    this.isHovered = true;
    this.call(ARRIVALS, event);
  };

  private readonly depart = (event: HitEvent): void => {
    if (!this.isHovered || nearestHit(event)) return;
    this.isHovered = false;
    this.call(DEPARTURES, event);
  };

  private call(names: readonly Name[], event: HitEvent): void {
    const globe = closest<GlobeTiles>(event.eventObject, 'isGlobeTiles');
    const place = globe?.worldToGeodetic(event.point) ?? { lon: NaN, lat: NaN, height: NaN };
    const feature = closest<TilesetLayer>(event.object, 'isTilesetLayer')?.featureAt(event);
    for (const name of names) this.props[name]?.(Object.assign(event, place, { feature }) as never);
  }
}

function nearestHit({ intersections, eventObject }: HitEvent): HitEvent['intersections'][number] | undefined {
  return intersections.find((hit) => hit.eventObject === eventObject);
}

function isNearest(event: HitEvent): boolean {
  const { object, index, instanceId } = nearestHit(event) ?? event;
  return object === event.object && index === event.index && instanceId === event.instanceId;
}

function closest<Found>(start: Object3D, flag: keyof Found): Found | undefined {
  for (let object: Object3D | null = start; object; object = object.parent) if (flag in object) return object as Found;
  return undefined;
}
