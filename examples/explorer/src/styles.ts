import type { FeatureStyle } from '@globe-tiles/three';
import { Color, MathUtils } from 'three/webgpu';

const USE_COLORS = new Map<unknown, string>([
  ['homes', '#e8a33d'],
  ['shops', '#d1495b'],
  ['offices', '#3d8fd1'],
  ['industry', '#8a7ca8'],
  ['civic', '#4fb286'],
]);

/** From blue at `low` to yellow at `high`. A feature that lacks the number keeps its colour. */
function ramp(value: unknown, low: number, high: number): Color | undefined {
  if (typeof value !== 'number') return undefined;
  const share = MathUtils.clamp(MathUtils.inverseLerp(low, high, value), 0, 1);
  return new Color('#2c4f9e').lerpHSL(new Color('#f5d638'), share);
}

/** The last suits any tileset, and the others read properties of the generated city. */
export const STYLES: Record<string, FeatureStyle | undefined> = {
  None: undefined,
  'By use': ({ properties }) => ({ color: USE_COLORS.get(properties.use) }),
  'By height': ({ properties }) => ({ color: ramp(properties.height ?? properties.Height, 5, 100) }),
  'By year built': ({ properties }) => ({ color: ramp(properties.built, 1900, 2020) }),
  'Built before 1960': ({ properties: { built } }) => ({ show: typeof built !== 'number' || built < 1960 }),
  'By feature id': ({ id }) => ({ color: new Color().setHSL((id * 0.618) % 1, 0.7, 0.25) }),
};
