import { GlobeTilesError } from '@globe-tiles/three';
import type { Explorer } from '../explorer';
import { element, withText } from './element';

/** A server that is down fails every tile, and the first few messages say it all. */
const MOST_SHOWN = 3;

const box = element('errors', HTMLElement);
const list = element('error-list', HTMLElement);

export function showError(error: unknown): void {
  // A tileset that is replaced before it has opened.
  if (error instanceof GlobeTilesError && error.code === 'disposed') return;
  const message = error instanceof Error ? error.message : String(error);
  const shown = Array.from(list.children, (item) => item.textContent);
  box.hidden = false;
  if (shown.length < MOST_SHOWN && !shown.includes(message)) list.append(withText('li', message));
}

export function clearErrors(): void {
  list.replaceChildren();
  box.hidden = true;
}

export function showErrors(explorer: Explorer): void {
  element('dismiss-errors', HTMLButtonElement).addEventListener('click', clearErrors);
  explorer.globe.addEventListener('error', ({ error }) => showError(error));
}
