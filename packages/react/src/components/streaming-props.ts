import type { Attribution, GlobeTilesError } from '@globe-tiles/three';
import type { Heard } from '../binding/blueprint';

/** The events of a globe. A layer fires them too, in a scene that has no globe. */
export interface StreamingProps {
  /** A prop was refused or a file failed. The rest goes on. With no handler here or on the globe, it is logged. */
  onError?: (error: GlobeTilesError) => void;
  /** From 0 to 1, for the loading since it was last settled. */
  onProgress?: (progress: number) => void;
  /** The view is now shown in full. */
  onSettled?: () => void;
  /** The credits of what is on screen have changed. */
  onAttribution?: (attributions: readonly Attribution[]) => void;
}

export const STREAMING_EVENTS: Record<keyof StreamingProps, Heard> = {
  onError: ['error', 'error'],
  onProgress: ['progress', 'progress'],
  onSettled: ['settled'],
  onAttribution: ['attribution', 'attributions'],
};
