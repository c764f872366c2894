import type {
  FlyToOptions,
  GlobeControls as Controls,
  GlobeTiles,
  GlobeTilesError,
  GlobeView,
} from '@globe-tiles/three';
import { useFrame, useStore, useThree, type Camera, type RootState } from '@react-three/fiber';
import { useImperativeHandle, useInsertionEffect, useLayoutEffect, useState, type ReactNode, type Ref } from 'react';
import { ControlsBinding } from '../binding/controls-binding';
import { useEnclosingGlobe, useReport } from '../hooks/globe-context';
import { findMounted, useNearestMounted } from '../hooks/mounted-globes';

type ControlsHandler = (event: { target: Controls }) => void;

/** The props of `<GlobeControls>`. */
export interface GlobeControlsProps {
  /** Makes these the canvas's `controls`, for `useThree`. Default: false. */
  makeDefault?: boolean;
  /** Where the camera goes at first, and whenever the values change. The user may move it in between. */
  view?: GlobeView;
  /** Flies to each `view` after the first, instead of jumping. Default: false. */
  fly?: boolean | FlyToOptions;
  /** Whether input is read. Default: true. */
  enabled?: boolean;
  /** Whether the controls set the camera's `near` and `far`. Default: true. */
  autoNearFar?: boolean;
  /** Default: the enclosing globe, or else the first in the canvas. */
  globe?: GlobeTiles | null;
  /** Default: the canvas's camera. */
  camera?: Camera;
  /** What input is read from. Default: the canvas's `eventSource`, or else the canvas. */
  domElement?: HTMLElement;
  /** The camera has moved. */
  onChange?: ControlsHandler;
  /** A gesture or a flight has begun. */
  onStart?: ControlsHandler;
  /** The camera has come to rest. */
  onEnd?: ControlsHandler;
  /** A prop was refused. Default: the enclosing globe's handler. */
  onError?: (error: GlobeTilesError) => void;
  /** Gives the controls, once there is a globe. */
  ref?: Ref<Controls>;
}

/** Before the application's own frame callbacks, which may read the camera. */
const PRIORITY = -1;

/** What a ref to `<GlobeControls>` holds. */
export type GlobeControls = Controls;

/** Moves the camera round a globe by mouse, touch, keyboard and flights. Put it in a `<GlobeTiles>`, or beside one. */
export function GlobeControls(props: GlobeControlsProps): ReactNode {
  const store = useStore();
  const camera = useThree((state) => props.camera ?? state.camera);
  const element = useThree((state) => props.domElement ?? inputElementOf(state));
  const enclosing = useEnclosingGlobe();
  const report = useReport();
  const [binding] = useState(() => new ControlsBinding(() => store.getState().invalidate()));
  const [controls, setControls] = useState<Controls>();
  // It lags by a commit, so the effect only wakes on it, and looks for itself.
  const nearest = useNearestMounted(props.globe);

  useLayoutEffect(() => {
    const found = props.globe === undefined ? (enclosing ?? findMounted(undefined, store)?.streamed) : props.globe;
    const globe = found && 'isGlobeTiles' in found ? found : undefined;
    binding.update([globe, camera, element], props, props.onError ?? report);
    setControls(binding.controls);
  }, [binding, props, enclosing, nearest, store, camera, element, report]);
  useLayoutEffect(() => binding.show(), [binding]);
  useInsertionEffect(() => binding.dispose, [binding]);
  useImperativeHandle(props.ref, () => (binding.controls ?? controls ?? null) as Controls, [binding, controls]);
  useFrame((_, seconds) => binding.controls?.update(seconds), PRIORITY);

  useLayoutEffect(() => {
    if (!props.makeDefault || !controls) return undefined;
    const before = store.getState().controls;
    store.setState({ controls });
    return () => store.setState({ controls: before });
  }, [props.makeDefault, controls, store]);
  return null;
}

/** By default a canvas takes events on its outer wrapper, which also holds credits and labels that are not to drag. */
function inputElementOf({ gl: { domElement }, events }: RootState): HTMLElement {
  const source = events.connected as HTMLElement | false | undefined;
  return source && source !== domElement.parentElement?.parentElement ? source : domElement;
}
