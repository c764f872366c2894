import type { ProfilePoint } from '@globe-tiles/three';

/** Fills an element with a profile, from its lowest point to its highest. */
export function drawChart(element: HTMLElement, profile: readonly ProfilePoint[]): void {
  const heights = profile.map(({ height }) => height);
  const [low, high] = [Math.min(...heights) - 1, Math.max(...heights)];
  const length = profile[profile.length - 1].distance || 1;
  const outline = profile.map(
    ({ distance, height }) => `${(100 * distance) / length}% ${(100 * (high - height)) / (high - low)}%`,
  );
  element.style.cssText = 'height: min(15vh, 70px); margin: 8px 0; background: linear-gradient(#fff, #ff3010)';
  element.style.clipPath = `polygon(0 100%, ${outline.join()}, 100% 100%)`;
}
