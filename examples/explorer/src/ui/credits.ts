import type { Explorer } from '../explorer';
import { element } from './element';

export function showCredits(explorer: Explorer): void {
  const credits = element('credits', HTMLElement);
  explorer.onGlobe((globe) => {
    const refresh = (): void => void (credits.textContent = globe.attributions.join(' · '));
    globe.addEventListener('attribution', refresh);
    refresh();
  });
}
