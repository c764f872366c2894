import type { Explorer } from '../explorer';
import { element } from './element';

export function showLoadingBar(explorer: Explorer): void {
  const bar = element('loading', HTMLProgressElement);
  explorer.globe.addEventListener('progress', ({ progress }) => (bar.value = progress));
  explorer.onFrame(() => (bar.hidden = explorer.globe.settled));
}
