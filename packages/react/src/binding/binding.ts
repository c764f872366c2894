import type { GlobeTilesError } from '@globe-tiles/three';
import type { Object3D } from 'three';
import type { Parts } from '../props/same-value';
import type { Blueprint } from './blueprint';
import { EventProps } from './event-props';
import type { Report } from './faults';
import { restoreRemoved } from './object-props';
import { OptionProps } from './option-props';
import { POINTER_PROPS, PointerProps } from './pointer-props';

const OWN_PROPS = ['children', 'ref', 'onError', ...POINTER_PROPS];

/** One instance, and the four ways in which props reach it: as options, events, pointer handlers and plain props. */
export class Binding<Instance extends Object3D> {
  readonly instance: Instance | undefined;

  private readonly options: OptionProps<Instance>;
  private readonly events: EventProps | undefined;
  private readonly pointer = new PointerProps();
  private onError: Report | undefined;
  private lastPlainProps: Parts = {};
  private isDisposed = false;

  constructor(
    private readonly blueprint: Blueprint<Instance>,
    props: Parts,
  ) {
    this.options = new OptionProps(blueprint, props);
    this.instance = this.options.instance;
    this.events = this.instance && new EventProps(this.instance, blueprint.events);
  }

  fits(props: Parts): boolean {
    return this.options.fits(props);
  }

  /** What React-Three-Fiber is to set. */
  primitiveProps(props: Parts): Parts {
    return { ...this.plainProps(props), ...this.pointer.handlersFor(props) };
  }

  /** It calls nothing of the application's, so it may run before any other effect. */
  takeHandlers(props: Parts, reportAbove: Report): void {
    this.onError = (props.onError as Report | undefined) ?? reportAbove;
    this.events?.update(props);
    this.pointer.update(props);
  }

  update(props: Parts): void {
    const plainProps = this.plainProps(props);
    if (this.instance) restoreRemoved(this.instance, this.lastPlainProps, plainProps, () => this.options.blank);
    this.lastPlainProps = plainProps;
    this.options.update(props, this.report);
  }

  readonly report = (error: GlobeTilesError): void => this.onError?.(error);

  /** StrictMode, Suspense and Activity all clean up effects and leave the object in its scene. Only an unmount does not. */
  readonly disposeIfUnmounted = (): void =>
    queueMicrotask(() => {
      if (this.isDisposed || this.instance?.parent) return;
      this.isDisposed = true;
      this.instance?.dispose();
    });

  private plainProps(props: Parts): Parts {
    const { options, events } = this.blueprint;
    const isPlain = (name: string): boolean => !(name in options || name in events || OWN_PROPS.includes(name));
    return Object.fromEntries(Object.entries(props).filter(([name]) => isPlain(name)));
  }
}
