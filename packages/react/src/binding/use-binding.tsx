import { useEffect, useInsertionEffect, useLayoutEffect, useState, type ReactNode, type Ref } from 'react';
import type { Object3D } from 'three';
import { useReport } from '../hooks/globe-context';
import type { Parts } from '../props/same-value';
import { Binding } from './binding';
import type { Blueprint } from './blueprint';

interface Bound<Instance extends Object3D> {
  binding: Binding<Instance>;
  /** Puts the instance in the scene, with the children in it. */
  element: ReactNode;
}

/** The instance exists from the first render on, so refs and `useGlobe` have it in the first effects. */
export function useBinding<Instance extends Object3D>(
  blueprint: Blueprint<Instance>,
  given: { ref?: Ref<Instance>; children?: ReactNode },
): Bound<Instance> {
  const props = given as Parts;
  const report = useReport();
  const [binding, setBinding] = useState(() => new Binding(blueprint, props));
  if (!binding.fits(props)) setBinding(new Binding(blueprint, props));

  useInsertionEffect(() => binding.takeHandlers(props, report));
  useLayoutEffect(() => binding.update(props));
  // React skips the first in a tree that Suspense has hidden, before 19.2, and the second in one that Activity has.
  useInsertionEffect(() => binding.disposeIfUnmounted, [binding]);
  useEffect(() => binding.disposeIfUnmounted, [binding]);

  const { instance } = binding;
  // The key makes the children anew with the instance: a globe disposes of its layers.
  const element = instance && (
    <primitive key={instance.uuid} {...binding.primitiveProps(props)} object={instance} ref={given.ref}>
      {given.children}
    </primitive>
  );
  return { binding, element };
}
