import type { GlobeView } from '@globe-tiles/three';
import type { Explorer } from '../explorer';
import { PLACES, wholeEarth } from '../places';
import { element, withText } from './element';

export function showPlaceButtons(explorer: Explorer): void {
  function addButton(label: string, destination: () => GlobeView): void {
    const button = withText('button', label);
    button.addEventListener('click', () => void explorer.controls.flyTo(destination()));
    element('places', HTMLElement).append(button);
  }

  addButton('Earth', () => wholeEarth(explorer.stage.camera));
  for (const [name, view] of Object.entries(PLACES)) addButton(name, () => view);
  addButton('Face north', () => ({ ...explorer.controls.getView(), heading: 0 }));
}
