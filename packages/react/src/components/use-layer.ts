import type { GlobeTilesError, SourceOptions, TileLayer } from '@globe-tiles/three';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Blueprint, Updates } from '../binding/blueprint';
import type { Report } from '../binding/faults';
import type { ObjectProps } from '../binding/object-props';
import { useBinding } from '../binding/use-binding';
import { useEnclosingGlobe } from '../hooks/globe-context';
import { useMounted } from '../hooks/mounted-globes';
import type { StreamingProps } from './streaming-props';

/** What a layer reads, and how. A new `fetch` takes over in place, as it does in a source. */
export const SOURCE_UPDATES: Updates<unknown, SourceOptions & { source: unknown }> = {
  source: 'new-instance',
  attribution: 'new-instance',
  headers: 'new-instance',
  credentials: 'new-instance',
  fetch: 'new-instance',
  allowOffline: 'new-instance',
  allowPrefetch: 'new-instance',
};

type Layer = TileLayer & { readonly source: unknown };

/** A layer with no globe above it stands in for one: it asks for frames, and has progress and credits. */
export function useLayer<Instance extends Layer>(
  blueprint: Blueprint<Instance>,
  props: ObjectProps<Instance> & StreamingProps,
): ReactNode {
  const { binding, element } = useBinding(blueprint, props);
  const globe = useEnclosingGlobe();
  useMounted(globe ? undefined : binding.instance);
  useOpeningError(globe && props.onError && binding.instance, binding.report);
  return element;
}

/** In a globe, a layer's errors are the globe's. The one that leaves it with nothing to show is its own too. */
function useOpeningError(layer: Layer | undefined, report: Report): void {
  const watched = useRef<{ layer: Layer; source: unknown }>(undefined);
  useEffect(() => {
    if (!layer || (watched.current?.layer === layer && watched.current.source === layer.source)) return;
    const watch = (watched.current = { layer, source: layer.source });
    layer.getBoundingSphere().catch((error: GlobeTilesError) => {
      if (watched.current === watch && layer.parent && error.code !== 'disposed') report(error);
    });
  });
}
