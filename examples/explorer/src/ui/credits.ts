import { AttributionControl } from '@globe-tiles/three';
import type { Explorer } from '../explorer';
import { element } from './element';

export function showCredits(explorer: Explorer): void {
  let control: AttributionControl | undefined;
  explorer.onGlobe((globe) => {
    control?.dispose();
    control = new AttributionControl(globe, element('credits', HTMLElement));
    // The status bar places and colours it, and lets clicks through to the globe unless told otherwise.
    control.element.style.cssText = 'pointer-events: auto';
  });
}
