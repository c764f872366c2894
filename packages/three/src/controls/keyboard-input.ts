import type { InputPort } from './pointer-input';
import type { Nudge } from './steering';

/** The axis of a `Nudge` that each key drives, and how far in a second. */
const KEYS: Record<string, [axis: number, rate: number] | undefined> = {
  ArrowRight: [0, 0.8],
  ArrowLeft: [0, -0.8],
  ArrowUp: [1, 0.8],
  ArrowDown: [1, -0.8],
  '+': [4, -1.5],
  '=': [4, -1.5],
  PageUp: [4, -1.5],
  '-': [4, 1.5],
  _: [4, 1.5],
  PageDown: [4, 1.5],
};
/** Seconds of movement that a press starts with, so that one shorter than a frame still counts. */
const TAP = 0.1;

/** Reads the keys while the element has focus, and lets it take focus. */
export function listenToKeys({ element, signal, isEnabled, steer }: InputPort): void {
  // By physical key, because shift can change a key's name between its press and its release.
  const held = new Map<string, [axis: number, rate: number]>();

  function nudgeOf(keys: Iterable<[axis: number, rate: number]>, isShifted: boolean, seconds: number): Nudge {
    const nudge: Nudge = [0, 0, 0, 0, 0];
    // Shift makes the arrows turn and tilt.
    for (const [axis, rate] of keys) nudge[isShifted && axis < 2 ? axis + 2 : axis] += rate * seconds;
    return nudge;
  }

  function onKey(event: KeyboardEvent): void {
    const key = KEYS[event.key];
    const wasActive = held.size > 0;
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    const isPress = key && event.type === 'keydown' && event.target === element && !isShortcut && isEnabled();
    // macOS reports no release for a key let go while Command is down.
    if (isShortcut || !isEnabled()) held.clear();
    if (isPress) {
      event.preventDefault();
      if (held.has(event.code)) return;
      held.set(event.code, key);
    } else {
      held.delete(event.code);
      if (!wasActive) return;
    }
    steer((steering) => {
      if (isPress) steering.nudge(nudgeOf([key], event.shiftKey, TAP));
      steering.setRates(held.size > 0 ? nudgeOf(held.values(), event.shiftKey, 1) : undefined);
    });
  }

  function onBlur(): void {
    if (held.size > 0) steer((steering) => steering.setRates(undefined));
    held.clear();
  }

  element.addEventListener('keydown', onKey, { signal });
  element.addEventListener('keyup', onKey, { signal });
  element.addEventListener('blur', onBlur, { signal });

  if (!element.hasAttribute('tabindex')) {
    element.tabIndex = 0;
    signal.addEventListener('abort', () => element.removeAttribute('tabindex'));
  }
}
