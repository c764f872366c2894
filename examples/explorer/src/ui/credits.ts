import { AttributionControl } from '@globe-tiles/three';
import type { Explorer } from '../explorer';
import { element } from './element';

export function showCredits({ globe }: Explorer): void {
  const control = new AttributionControl(globe, element('credits', HTMLElement));
  // The status bar places and colours it, and lets clicks through to the globe unless told otherwise.
  control.element.style.cssText = 'pointer-events: auto';
}
