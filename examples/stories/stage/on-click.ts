/** A pointer that moves further than this many pixels is dragging the globe. */
const CLICK_SLOP = 4;

/** Listens for clicks, less those that end a drag. */
export function onClick(element: HTMLElement, listener: (event: MouseEvent) => void): void {
  let pressed = { x: 0, y: 0 };
  element.addEventListener('pointerdown', (event) => (pressed = event));
  element.addEventListener('click', (event) => {
    if (Math.hypot(event.x - pressed.x, event.y - pressed.y) <= CLICK_SLOP) listener(event);
  });
}
