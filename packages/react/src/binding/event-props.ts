import type { Parts } from '../props/same-value';
import type { Heard } from './blueprint';

interface Emitter {
  addEventListener(type: never, listener: never): void;
  removeEventListener(type: never, listener: never): void;
}

/**
 * Passes an instance's events to the latest handler props. Listeners stay on until the instance is gone, so that the
 * events of its disposal are heard, and those of a tree that is hidden.
 */
export class EventProps {
  private props: Parts = {};
  private readonly listeners = new Map<string, (event: Parts) => void>();

  constructor(
    private readonly emitter: Emitter,
    private readonly events: Readonly<Record<string, Heard>>,
  ) {
    for (const [name, [, field]] of Object.entries(events)) {
      // three.js clears an event's target after the call, and a handler may put the event in state.
      this.listeners.set(name, (event) =>
        (this.props[name] as ((value: unknown) => void) | undefined)?.(field ? event[field] : { ...event }),
      );
    }
  }

  /** It listens only where there is a handler, since an error is logged only if nobody listens. */
  update(props: Parts): void {
    this.props = props;
    for (const [name, listener] of this.listeners) {
      const method = props[name] ? 'addEventListener' : 'removeEventListener';
      this.emitter[method](this.events[name][0] as never, listener as never);
    }
  }
}
