import type { GlobeTilesError } from '@globe-tiles/three';
import { keep, type Kept } from '../props/kept';
import type { Parts } from '../props/same-value';
import type { Blueprint } from './blueprint';
import { attempt, type Report } from './faults';

/**
 * Makes an instance from props, and keeps its options in step with them. It is made during a render that React may
 * throw away, which is safe because an instance holds nothing and asks for nothing until it is in a scene.
 */
export class OptionProps<Instance extends object> {
  /** There is none if a required prop is bad. */
  readonly instance: Instance | undefined;

  private readonly kept = new Map<string, Kept>();
  /** Found while rendering, when no handler may be called. */
  private readonly earlyFaults: GlobeTilesError[] = [];
  private readonly soundOptions: Parts;
  private blankInstance: Instance | undefined;

  constructor(
    private readonly blueprint: Blueprint<Instance>,
    props: Parts,
  ) {
    const options: Parts = {};
    for (const name in blueprint.options) {
      const kept = keep(name, props[name]);
      this.kept.set(name, kept);
      if (kept.value !== undefined) options[name] = kept.value;
    }
    this.soundOptions = options;
    try {
      this.instance = this.create(options);
    } catch {
      this.instance = this.createWithoutFaults(options);
    }
  }

  /** Has the default of every prop that can be removed. */
  get blank(): Instance {
    const { options, required } = this.blueprint;
    const isNeeded = ([name]: [string, unknown]): boolean =>
      required.includes(name) || options[name] === 'new-instance';
    return (this.blankInstance ??= this.create(Object.fromEntries(Object.entries(this.soundOptions).filter(isNeeded))));
  }

  /** Whether `update` can bring the instance to these props. */
  fits(props: Parts): boolean {
    return [...this.kept].every(
      ([name, kept]) => (this.instance && this.blueprint.options[name] !== 'new-instance') || kept.matches(props[name]),
    );
  }

  /** Sets only what has changed since the last props, so that what was set through a ref stays. */
  update(props: Parts, report: Report): void {
    for (const fault of this.earlyFaults.splice(0)) report(fault);
    for (const [name, previous] of this.kept) {
      if (previous.matches(props[name])) {
        previous.adopt(props[name]);
        continue;
      }
      const kept = keep(name, props[name], previous);
      this.kept.set(name, kept);
      attempt(name, report, () => this.set(name, kept.value));
    }
  }

  private set(name: string, value: unknown): void {
    const { instance, blueprint } = this;
    const update = blueprint.options[name];
    if (!instance || update === 'new-instance') return;
    if (update !== 'property') return update(instance, value as never);
    const isRemoved = value === undefined && !blueprint.required.includes(name);
    (instance as Parts)[name] = isRemoved ? (this.blank as Parts)[name] : value;
  }

  /** Takes the options in one at a time, and leaves out those that are refused. */
  private createWithoutFaults(options: Parts): Instance | undefined {
    const { required } = this.blueprint;
    const report: Report = (fault) => void this.earlyFaults.push(fault);
    const sound = Object.fromEntries(required.map((name) => [name, options[name]]));
    let instance = attempt(required.join(' or '), report, () => this.create(sound));
    for (const [name, value] of instance ? Object.entries(options) : []) {
      const next = attempt(name, report, () => this.create({ ...sound, [name]: value }));
      if (next) [instance, sound[name]] = [next, value];
      else Reflect.deleteProperty(this.soundOptions, name);
    }
    return instance;
  }

  private create(options: Parts): Instance {
    return this.blueprint.create(options as never);
  }
}
