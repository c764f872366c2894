import type { Explorer } from '../explorer';
import { element } from './element';

export function showLoadingBar(explorer: Explorer): void {
  const bar = element('loading', HTMLProgressElement);
  explorer.onGlobe((globe) => {
    bar.value = 0;
    bar.hidden = false;
    globe.addEventListener('progress', ({ progress }) => (bar.value = progress));
    globe.addEventListener('settled', () => (bar.hidden = true));
  });
  explorer.onFrame(() => (bar.hidden = explorer.globe.settled));
}
