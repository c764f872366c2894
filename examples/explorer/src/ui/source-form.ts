import type { Explorer } from '../explorer';
import { ownSources } from '../sources';
import type { Tilesets } from '../tilesets';
import { element } from './element';
import { clearErrors, showError } from './errors';

export function showSourceForm(explorer: Explorer, tilesets: Tilesets): void {
  const form = element('sources', HTMLFormElement);
  const field = (name: string): string => (form.elements.namedItem(name) as HTMLInputElement).value.trim();

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    clearErrors();
    try {
      explorer.load(ownSources(field('terrain'), field('imagery'), Number(field('maxZoom'))));
      const place = field('lon') && field('lat') ? { lon: Number(field('lon')), lat: Number(field('lat')) } : undefined;
      if (field('tileset')) tilesets.visit(field('tileset'), place).catch(showError);
      else if (place) void explorer.controls.flyTo({ ...place, range: 8000, pitch: -35 });
    } catch (error) {
      showError(error);
    }
  });
}
