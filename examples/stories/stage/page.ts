/** The elements of one story. */
export class Page {
  readonly element = Object.assign(document.createElement('main'), { className: 'story' });
  /** Holds the canvas. */
  readonly viewport = Object.assign(append(this.element, 'div'), { className: 'viewport' });
  /** The box at the top left. */
  readonly caption = append(this.element, 'header');
  readonly credits = append(this.element, 'footer');

  constructor(description: string) {
    append(this.caption, 'p', description);
  }

  addButton(label: string, onClick: () => void): void {
    append(this.caption, 'button', label).onclick = onClick;
  }

  addReadOut(): HTMLOutputElement {
    // Most change with every frame, which is too often for a screen reader to announce.
    return Object.assign(append(this.caption, 'output'), { ariaLive: 'off' });
  }
}

/** Makes an element at the end of `parent`. */
export function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: HTMLElement,
  tag: Tag,
  text = '',
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}
