import { Color } from 'three';

const colors: Color[] = [];

/** Hues a golden angle apart, so that no two nearby levels look alike. */
export function levelColor(level: number): Color {
  return (colors[level] ??= new Color().setHSL((level * 0.382) % 1, 0.9, 0.5));
}
