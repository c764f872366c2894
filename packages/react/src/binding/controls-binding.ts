import { GlobeControls, type FlyToOptions, type GlobeTiles, type GlobeView } from '@globe-tiles/three';
import type { Camera } from '@react-three/fiber';
import { isSameValue, type Parts } from '../props/same-value';
import { EventProps } from './event-props';
import { attempt, type Report } from './faults';

export type Controlled = readonly [globe: GlobeTiles | undefined, camera: Camera, element: HTMLElement];

interface Settings {
  enabled?: boolean;
  autoNearFar?: boolean;
  view?: GlobeView;
  fly?: boolean | FlyToOptions;
}

const EVENTS = { onChange: ['change'], onStart: ['start'], onEnd: ['end'] } as const;

/** Keeps one `GlobeControls` for as long as it has the same globe, camera and element, so that flights go on. */
export class ControlsBinding {
  controls: GlobeControls | undefined;

  private controlled: Controlled | undefined;
  private events: EventProps | undefined;
  private last: Settings = {};
  private wasEnabled = false;

  constructor(private readonly invalidate: () => void) {}

  update(controlled: Controlled, props: Settings, report: Report): void {
    const isNew = controlled.some((each, index) => each !== this.controlled?.[index]);
    if (isNew) this.connect(controlled, report);
    const { controls } = this;
    if (!controls) return;
    const { enabled = true, autoNearFar = true, view, fly } = props;
    const { last } = this;
    this.last = { enabled, autoNearFar, view: view && { ...view } };
    this.events?.update(props as Parts);
    // Gizmos turn the default controls off while they are dragged, and a render must not undo that.
    if (enabled !== last.enabled) [controls.enabled, this.wasEnabled] = [enabled, false];
    if (autoNearFar !== last.autoNearFar) {
      controls.autoNearFar = autoNearFar;
      this.invalidate();
    }

    if (isSameValue(view, last.view)) return;
    // A view that the application has only read back must not end the gesture that led to it.
    if (!view || (!isNew && isSameValue(view, controls.getView()))) return;
    attempt('view', report, () =>
      fly && !isNew ? void controls.flyTo(view, fly === true ? {} : fly) : controls.setView(view),
    );
  }

  /** Returns what hides them: controls in a hidden tree take no input. */
  show(): () => void {
    if (this.controls && this.wasEnabled) this.controls.enabled = true;
    return () => {
      this.wasEnabled = this.controls?.enabled ?? false;
      if (this.controls) this.controls.enabled = false;
    };
  }

  readonly dispose = (): void => {
    this.events?.update({});
    this.controls?.dispose();
    this.controls = this.controlled = this.events = undefined;
    this.last = {};
  };

  private connect(controlled: Controlled, report: Report): void {
    const [globe, camera, element] = controlled;
    this.dispose();
    this.controlled = controlled;
    this.controls = globe && attempt('camera or domElement', report, () => new GlobeControls(globe, camera, element));
    if (!this.controls) return;
    this.events = new EventProps(this.controls, EVENTS);
    this.controls.addEventListener('change', this.invalidate);
  }
}
