import { exaggerateTerrain } from '@globe-tiles/three';
import type { Explorer } from '../explorer';
import { IMAGERY_KINDS, TERRAIN_KINDS, TILESET_KINDS, type SourceKind } from '../source-kinds';
import type { Sources } from '../sources';
import type { Tilesets } from '../tilesets';
import { element } from './element';
import { clearErrors, showError } from './errors';

export function showSourceForm(explorer: Explorer, tilesets: Tilesets, bundled: Sources): void {
  const form = element('sources', HTMLFormElement);
  const input = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;
  const text = (name: string): string => input(name).value.trim();
  const number = (name: string): number | undefined => (text(name) ? Number(text(name)) : undefined);

  /** Fills a list with kinds, and returns a function that makes the chosen source. */
  function chooser<Source>(name: string, kinds: Record<string, SourceKind<Source>>): () => Source | undefined {
    const list = form.elements.namedItem(`${name}Kind`) as HTMLSelectElement;
    list.append(...Object.keys(kinds).map((kind) => new Option(kind)));
    const showExample = (): void => {
      const { example } = kinds[list.value];
      Object.assign(input(name), { placeholder: example ?? '', hidden: !example });
    };
    list.addEventListener('change', showExample);
    showExample();
    return () => {
      const maxZoom = name === 'tileset' ? undefined : number(`${name}Zoom`);
      return kinds[list.value].create({
        address: text(name),
        maxZoom,
        key: text('key'),
        baseUrl: text('proxy') || undefined,
      });
    };
  }
  const chosenTerrain = chooser('terrain', TERRAIN_KINDS);
  const chosenImagery = chooser('imagery', IMAGERY_KINDS);
  const chosenTileset = chooser('tileset', TILESET_KINDS);

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    clearErrors();
    try {
      // All are made first, so that a bad field changes nothing.
      const terrain = chosenTerrain() ?? bundled.terrain;
      const factor = number('exaggeration') ?? 1;
      const sources = {
        terrain: factor === 1 ? terrain : exaggerateTerrain(terrain, factor),
        imagery: chosenImagery() ?? bundled.imagery,
      };
      const tileset = chosenTileset();
      Object.assign(explorer.globe, sources);
      tilesets.clear();
      const [lon, lat] = [number('lon'), number('lat')];
      const place = lon === undefined || lat === undefined ? undefined : { lon, lat };
      if (tileset) tilesets.visit(tileset, place).catch(showError);
      else if (place) void explorer.controls.flyTo({ ...place, range: 8000, pitch: -35 });
    } catch (error) {
      showError(error);
    }
  });
}
