import type { Explorer } from '../explorer';
import { ownSources } from '../sources';
import { element } from './element';
import { clearErrors, showError } from './errors';

export function showSourceForm(explorer: Explorer): void {
  const form = element('sources', HTMLFormElement);
  const field = (name: string): string => (form.elements.namedItem(name) as HTMLInputElement).value.trim();

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    clearErrors();
    try {
      explorer.load(ownSources(field('terrain'), field('imagery'), Number(field('maxZoom'))));
      if (field('lon') && field('lat')) {
        void explorer.controls.flyTo({ lon: Number(field('lon')), lat: Number(field('lat')), range: 8000, pitch: -35 });
      }
    } catch (error) {
      showError(error);
    }
  });
}
