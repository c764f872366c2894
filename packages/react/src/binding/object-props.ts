import type { DebugView } from '@globe-tiles/three';
import { applyProps, type ThreeElements } from '@react-three/fiber';
import type { ReactNode, Ref } from 'react';
import type { Object3D } from 'three';
import type { Parts } from '../props/same-value';
import type { GlobePointerProps } from './pointer-props';

export type Placement = 'position' | 'rotation' | 'quaternion' | 'matrix' | 'matrixAutoUpdate';
type Look = 'scale' | 'visible' | 'layers' | 'renderOrder' | 'castShadow' | 'receiveShadow' | 'name' | 'userData';

/** What the component shares with a `<group>`. */
export interface ObjectProps<Instance> extends Pick<ThreeElements['group'], Placement | Look>, GlobePointerProps {
  /** Gives the three.js object. */
  ref?: Ref<Instance>;
  /** They go in the object, as in a group. */
  children?: ReactNode;
}

/** An instance's `debug` is set field by field, as React-Three-Fiber does for a name with a dash. */
export function withDebug<Props extends { debug?: Partial<DebugView> }>({
  debug,
  ...props
}: Props): Omit<Props, 'debug'> {
  return { ...props, 'debug-levels': debug?.levels, 'debug-bounds': debug?.bounds };
}

/** React-Three-Fiber sets a removed prop to 0 if the class has a constructor argument, and skips an `undefined` one. */
export function restoreRemoved(object: Object3D, before: Parts, now: Parts, blank: () => Object3D): void {
  const removed = Object.keys(before).filter((name) => before[name] !== undefined && now[name] === undefined);
  if (removed.length === 0) return;
  const defaultOf = (name: string): unknown =>
    name.split('-').reduce<unknown>((holder, key) => (holder as Parts | undefined)?.[key], blank());
  applyProps(object, Object.fromEntries(removed.map((name) => [name, defaultOf(name)])));
  // Those that remain go on top again, as `position-x` does on `position`.
  applyProps(object, now);
}
