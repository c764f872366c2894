import { context as CanvasContext, useStore, type RootStore } from '@react-three/fiber';
import { useContext, useInsertionEffect, useSyncExternalStore } from 'react';
import { useEnclosingGlobe } from './globe-context';
import { progressStoreOf, type Streamed } from './progress-store';

export interface Mounted {
  readonly streamed: Streamed;
  readonly store: RootStore;
}

/** Context reaches neither a globe's siblings nor the page round its canvas. This list does. */
const mounted = /* @__PURE__ */ new Set<Mounted>();
const listeners = /* @__PURE__ */ new Set<() => void>();

/** Lists a globe or a lone layer, and gives it the frames that it asks for. */
export function useMounted(streamed: Streamed | undefined): void {
  const store = useStore();
  // Before any layout effect, so that controls beside the globe find it in the commit that mounts both.
  useInsertionEffect(() => {
    if (!streamed) return undefined;
    const entry = { streamed, store };
    const invalidate = (): void => store.getState().invalidate();
    const remove = (): void => {
      streamed.removeEventListener('needs-render', invalidate);
      streamed.removeEventListener('dispose', remove);
      if (mounted.delete(entry)) announce();
    };
    streamed.addEventListener('needs-render', invalidate);
    streamed.addEventListener('dispose', remove);
    progressStoreOf(streamed);
    mounted.add(entry);
    announce();
    return remove;
  }, [streamed, store]);
}

/** The one that is wanted, or else the first of the same scene, of the same canvas or, outside any, of the page. */
export function findMounted(wanted: Streamed | null | undefined, store: RootStore | null): Mounted | undefined {
  const all = [...mounted];
  if (wanted !== undefined) return all.find(({ streamed }) => streamed === wanted);
  const inCanvas = all.filter((each) => !store || each.store.getState().gl === store.getState().gl);
  const rank = (each: Mounted): number => 2 * Number('isGlobeTiles' in each.streamed) + Number(each.store === store);
  return inCanvas.sort((first, second) => rank(second) - rank(first)).at(0);
}

/** As `findMounted`, with the enclosing globe as the default. It follows globes as they come and go. */
export function useNearestMounted(given?: Streamed | null): Mounted | undefined {
  const enclosing = useEnclosingGlobe();
  const store = useContext(CanvasContext) as RootStore | null;
  const find = (): Mounted | undefined => findMounted(given === undefined ? enclosing : given, store);
  return useSyncExternalStore(subscribe, find, () => undefined);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** An insertion effect may not schedule a render. */
function announce(): void {
  queueMicrotask(() => listeners.forEach((listener) => listener()));
}
