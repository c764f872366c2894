import type { Feature } from '@globe-tiles/three';
import { Vector2 } from 'three/webgpu';
import type { Explorer } from '../explorer';
import { STYLES } from '../styles';
import type { Tilesets } from '../tilesets';
import { element, withText } from './element';

const PICKED_COLOR = '#ff2bd6';
/** A pointer that moves further than this many pixels is dragging the globe. */
const CLICK_SLOP = 4;

/** A style selector and the properties of the picked feature, shown while a tileset is in view. */
export function showFeaturePanel(explorer: Explorer, tilesets: Tilesets): void {
  const panel = element('features', HTMLElement);
  const selector = element('style', HTMLSelectElement);
  const list = element('properties', HTMLDListElement);
  const canvas = explorer.stage.renderer.domElement;
  let picked: Feature | undefined;

  function restyle(): void {
    const style = STYLES[selector.value];
    const chosen = picked;
    // An id is unique only within its tile, so the properties must match too.
    const isPicked = ({ id, properties }: Feature): boolean =>
      id === chosen?.id && textOf(properties) === textOf(chosen.properties);
    tilesets.setStyle(
      chosen ? (feature) => ({ ...style?.(feature), ...(isPicked(feature) && { color: PICKED_COLOR }) }) : style,
    );
  }

  function pick(pointer: Vector2): void {
    picked = tilesets.featureAt(pointer);
    const entries = Object.entries(picked ? { id: picked.id, ...picked.properties } : {});
    list.replaceChildren(...entries.flatMap(([name, value]) => [withText('dt', name), withText('dd', textOf(value))]));
    restyle();
  }

  selector.append(...Object.keys(STYLES).map((name) => withText('option', name)));
  selector.addEventListener('change', restyle);
  explorer.onFrame(() => (panel.hidden = !tilesets.isInView));

  const pressedAt = new Vector2();
  canvas.addEventListener('pointerdown', ({ offsetX, offsetY }) => pressedAt.set(offsetX, offsetY));
  canvas.addEventListener('pointerup', ({ offsetX: x, offsetY: y, button }) => {
    if (button !== 0 || pressedAt.distanceTo({ x, y }) > CLICK_SLOP) return;
    pick(new Vector2((2 * x) / canvas.clientWidth - 1, 1 - (2 * y) / canvas.clientHeight));
  });
  canvas.addEventListener('keydown', ({ key }) => key === 'Enter' && pick(new Vector2()));
}

function textOf(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value);
  return JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part));
}
