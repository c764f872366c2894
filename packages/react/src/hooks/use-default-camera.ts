import type { GlobeTiles } from '@globe-tiles/three';
import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useMemo } from 'react';
import { DefaultCamera } from './default-camera';

/** It acts in a frame, not on mount, so that whatever the application's effects and controls do comes first. */
export function useDefaultCamera(globe: GlobeTiles | undefined, hasOrigin: boolean): void {
  const camera = useThree((state) => state.camera);
  const invalidate = useThree((state) => state.invalidate);
  const borrowed = useMemo(
    () => (globe && !hasOrigin ? new DefaultCamera(camera, globe) : undefined),
    [camera, globe, hasOrigin],
  );
  useFrame(() => borrowed?.update());
  useEffect(
    () => () => {
      if (borrowed?.giveBack()) invalidate();
    },
    [borrowed, invalidate],
  );
}
