import { AttributionControl, type GlobeTiles, type TileLayer } from '@globe-tiles/three';
import { useLayoutEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { useNearestMounted } from '../hooks/mounted-globes';

/** The props of `<Attribution>`. */
export interface AttributionProps {
  /** Whose credits to show. Default: the enclosing globe, or else the first in the canvas or on the page. */
  globe?: GlobeTiles | TileLayer | null;
  /** A positioned element to sit in. Default: the one that holds the canvas. */
  container?: HTMLElement | null;
  /** Added to the class `globe-tiles-attribution`. */
  className?: string;
  /** Laid over the bar's own styles. */
  style?: CSSProperties;
}

/** The canvas's wrapper would take these for input on the scene behind the bar. */
const OWN_EVENTS = ['click', 'dblclick', 'contextmenu', 'wheel', 'pointerdown', 'pointerup', 'pointermove'];

/** Shows the credits of what is on screen, in the bottom right corner of the canvas. */
export function Attribution({ globe, container, className = '', style = {} }: AttributionProps): ReactNode {
  const mounted = useNearestMounted(globe);
  const credited = globe ?? mounted?.streamed;
  const parent = container === undefined ? mounted?.store.getState().gl.domElement.parentElement : container;
  const [element, setElement] = useState<HTMLElement>();

  useLayoutEffect(() => {
    if (!credited || !parent) return undefined;
    const control = new AttributionControl(credited, parent);
    // A canvas that has an `eventSource` turns them off for all that it holds.
    control.element.style.pointerEvents = 'auto';
    for (const type of OWN_EVENTS) control.element.addEventListener(type, (event) => event.stopPropagation());
    setElement(control.element);
    return () => control.dispose();
  }, [credited, parent]);

  useLayoutEffect(() => element && dress(element, className, style));
  return null;
}

/** Returns what undoes it. */
function dress(element: HTMLElement, className: string, style: CSSProperties): () => void {
  const before = { className: element.className, cssText: element.style.cssText };
  element.className = `${before.className} ${className}`.trim();
  for (const [name, value] of Object.entries(style) as [string, string | number | undefined][]) {
    const property = name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const isLength = typeof value === 'number' && !CSS.supports(property, `${value}`);
    if (value !== undefined) element.style.setProperty(property, isLength ? `${value}px` : `${value}`);
  }
  return () => {
    element.className = before.className;
    element.style.cssText = before.cssText;
  };
}
