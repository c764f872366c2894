import { clamp } from '@globe-tiles/core/internal';
import { Vector2 } from 'three';
import type { ScreenPoint } from './camera-rig';
import type { Steering } from './steering';

/** How input reaches the controls. */
export interface InputPort {
  element: HTMLElement;
  /** Aborted to remove every listener. */
  signal: AbortSignal;
  isEnabled: () => boolean;
  steer: (gesture: (steering: Steering) => void) => void;
}

/** Radians for a drag of the element's height. */
const TURN_SPEED = 3;
const TILT_SPEED = 2;
/** Logarithms of the zoom. A trackpad's pinch arrives as small wheel steps with the control key down. */
const ZOOM_PER_PIXEL = 0.003;
const ZOOM_PER_PINCH_PIXEL = 0.01;
const DOUBLE_CLICK_ZOOM = 1;
const PIXELS_PER_WHEEL_UNIT = [1, 33, 400];
/** Pixels that a finger may wander before it means something. */
const SLOP = 10;
const DOUBLE_TAP_MILLISECONDS = 350;

interface Contact {
  start: Vector2;
  /** Where it was when last acted on. */
  last: Vector2;
  now: Vector2;
}

/** Reads the mouse, pen, wheel and fingers. */
export function listenToPointers({ element, signal, isEnabled, steer }: InputPort): void {
  const contacts = new Map<number, Contact>();
  let gesture: 'drag' | 'orbit' | 'undecided' | 'pinch' | 'tilt' = 'drag';
  let moves = 0;
  let isTouch = false;
  let wasAlone = true;
  let lastTap: { at: Vector2; time: number } | undefined;

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    element.addEventListener(type, listener, { signal, passive: false });
  }

  const pixelOf = (event: MouseEvent): Vector2 => new Vector2(event.clientX, event.clientY);

  function toScreen({ x, y }: Vector2): ScreenPoint {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { x: (2 * (x - left)) / width - 1, y: 1 - (2 * (y - top)) / height };
  }

  function middle(when: keyof Contact): Vector2 {
    const sum = new Vector2();
    for (const contact of contacts.values()) sum.add(contact[when]);
    return sum.divideScalar(contacts.size);
  }

  function zoomAt(pixel: Vector2, amount: number): void {
    steer((steering) => steering.nudge([0, 0, 0, 0, amount], toScreen(pixel)));
  }

  /** Starts afresh whenever a pointer comes or goes, so that the picture does not jump. */
  function regrab(event: PointerEvent): void {
    for (const contact of contacts.values()) contact.start = contact.last = contact.now;
    const orbits = event.button > 0 || event.ctrlKey || event.shiftKey || event.metaKey;
    gesture = contacts.size > 1 ? 'undecided' : orbits ? 'orbit' : 'drag';
    moves = 0;
    steer((steering) => steering.grab(toScreen(middle('now')), event.timeStamp / 1000));
  }

  on('pointerdown', (event) => {
    if (!isEnabled() || event.button > 2 || contacts.size > 1) return;
    // A middle click would start the browser's own scrolling.
    if (event.button === 1) event.preventDefault();
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
    const now = pixelOf(event);
    contacts.set(event.pointerId, { start: now, last: now, now });
    isTouch = event.pointerType === 'touch';
    wasAlone = contacts.size === 1;
    regrab(event);
  });

  on('pointermove', (event) => {
    const contact = contacts.get(event.pointerId);
    if (!contact) return;
    contact.now = pixelOf(event);
    const [first, second] = contacts.values();
    if (gesture === 'undecided') {
      // Fingers report one at a time, so wait until each has had its turn.
      if (++moves < 3 || contact.now.distanceTo(contact.start) < SLOP) return;
      gesture = isTilt(first, second) ? 'tilt' : 'pinch';
    }
    const shift = middle('now').sub(middle('last')).divideScalar(element.getBoundingClientRect().height);
    if (isEnabled()) {
      steer((steering) => {
        if (gesture === 'orbit' || gesture === 'tilt') {
          return steering.twist(gesture === 'orbit' ? shift.x * TURN_SPEED : 0, -shift.y * TILT_SPEED);
        }
        if (gesture === 'pinch') {
          const before = second.last.clone().sub(first.last);
          const after = second.now.clone().sub(first.now);
          const spread = Math.max(after.length(), SLOP) / Math.max(before.length(), SLOP);
          steering.twist(Math.atan2(after.cross(before), after.dot(before)), 0, -Math.log(spread));
        }
        steering.drag(toScreen(middle('now')), event.timeStamp / 1000);
      });
    }
    for (const each of contacts.values()) each.last = each.now;
  });

  function lift(event: PointerEvent): void {
    const contact = contacts.get(event.pointerId);
    if (!contact) return;
    contacts.delete(event.pointerId);
    if (contacts.size > 0) return isEnabled() ? regrab(event) : undefined;

    const isDeliberate = event.type === 'pointerup' && isEnabled();
    const isStill = contact.now.distanceTo(contact.start) < SLOP;
    const time = event.timeStamp;
    steer((steering) => steering.release(isDeliberate && !isStill ? time / 1000 : undefined));

    // Not every browser makes a double click of a double tap.
    const tap = isDeliberate && isStill && isTouch && wasAlone ? { at: contact.now, time } : undefined;
    const isSecond =
      tap && lastTap && time - lastTap.time < DOUBLE_TAP_MILLISECONDS && tap.at.distanceTo(lastTap.at) < 3 * SLOP;
    if (isSecond) zoomAt(tap.at, -DOUBLE_CLICK_ZOOM);
    lastTap = isSecond ? undefined : tap;
  }
  on('pointerup', lift);
  on('pointercancel', lift);
  on('lostpointercapture', lift);

  on('wheel', (event) => {
    if (!isEnabled() || event.deltaY === 0) return;
    event.preventDefault();
    const pixels = event.deltaY * PIXELS_PER_WHEEL_UNIT[event.deltaMode];
    zoomAt(pixelOf(event), clamp(pixels * (event.ctrlKey ? ZOOM_PER_PINCH_PIXEL : ZOOM_PER_PIXEL), -1, 1));
  });

  on('dblclick', (event) => {
    if (isEnabled() && !isTouch) zoomAt(pixelOf(event), event.shiftKey ? DOUBLE_CLICK_ZOOM : -DOUBLE_CLICK_ZOOM);
  });

  on('contextmenu', (event) => {
    if (isEnabled()) event.preventDefault();
  });

  const { touchAction } = element.style;
  element.style.touchAction = 'none';
  signal.addEventListener('abort', () => {
    element.style.touchAction = touchAction;
    for (const id of contacts.keys()) if (element.hasPointerCapture(id)) element.releasePointerCapture(id);
  });
}

/** Two fingers side by side that move up or down together. */
function isTilt(first: Contact, second: Contact): boolean {
  const a = first.now.clone().sub(first.start);
  const b = second.now.clone().sub(second.start);
  const isSteep = ({ x, y }: Vector2): boolean => Math.abs(y) > 1.5 * Math.abs(x);
  return a.y * b.y > 0 && isSteep(a) && isSteep(b) && !isSteep(second.start.clone().sub(first.start));
}
