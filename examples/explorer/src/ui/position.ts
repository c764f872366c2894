import type { Explorer } from '../explorer';
import { element } from './element';

/** Where the camera is. */
export function showPosition(explorer: Explorer): void {
  const readout = element('position', HTMLElement);
  explorer.onFrame(() => {
    const { lon, lat, height } = explorer.globe.worldToGeodetic(explorer.stage.camera.position);
    const altitude = height < 100_000 ? `${height.toFixed(0)} m` : `${(height / 1000).toFixed(0)} km`;
    readout.textContent = `${degrees(lat, 'N', 'S')}, ${degrees(lon, 'E', 'W')}, ${altitude}`;
  });
}

function degrees(angle: number, positive: string, negative: string): string {
  return `${Math.abs(angle).toFixed(3)}° ${angle < 0 ? negative : positive}`;
}
