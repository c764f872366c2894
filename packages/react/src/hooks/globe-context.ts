import { GlobeTilesError, type GlobeTiles } from '@globe-tiles/three';
import { createContext, useContext } from 'react';
import { logError, type Report } from '../binding/faults';

interface EnclosingGlobe {
  readonly instance: GlobeTiles | undefined;
  readonly report: Report;
}

export const GlobeContext = /* @__PURE__ */ createContext<EnclosingGlobe | undefined>(undefined);

export function useEnclosingGlobe(): GlobeTiles | undefined {
  return useContext(GlobeContext)?.instance;
}

/** Where a component with no `onError` of its own sends its errors. */
export function useReport(): Report {
  return useContext(GlobeContext)?.report ?? logError;
}

/** The globe of the `<GlobeTiles>` that the component is in. It throws outside one. */
export function useGlobe(): GlobeTiles {
  const globe = useEnclosingGlobe();
  if (globe) return globe;
  const message = 'useGlobe() works only in a child of <GlobeTiles>. Elsewhere, give <GlobeTiles> a ref.';
  throw new GlobeTilesError('invalid-argument', message);
}
