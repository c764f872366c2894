import { GlobeTilesError } from '@globe-tiles/core';
import type { Attribution, AttributionPart } from '@globe-tiles/streaming';
import type { GlobeTiles } from '../globe-tiles';
import type { TileLayer } from '../layers/tile-layer';

/** What the control needs of a globe or a layer. */
interface Credited {
  readonly attributions: readonly Attribution[];
  addEventListener(type: 'attribution', listener: () => void): void;
  removeEventListener(type: 'attribution', listener: () => void): void;
}

// Styles are set through the CSSOM, which a Content-Security-Policy allows.
const BAR =
  'position:absolute;right:0;bottom:0;box-sizing:border-box;max-width:100%;padding:2px 6px;' +
  'font:11px/1.5 system-ui,sans-serif;color:#fff;background:rgba(0,0,0,.6);overflow-wrap:anywhere';
/** Google asks for a height of 16 to 19 px, with 10 px clear at the top and sides and 5 px below. */
const LOGO = 'height:18px;max-width:200px;object-fit:contain;margin:10px 10px 5px;vertical-align:middle';
const BUTTON = 'margin-left:8px;padding:0;border:0;background:none;color:inherit;font:inherit;cursor:pointer';
/** A middle dot. */
const SEPARATOR = ` ${/* @__PURE__ */ String.fromCodePoint(0xb7)} `;

/** Shows the credits of what is on screen, in the bottom right corner of a container. */
export class AttributionControl {
  /** It has the class `globe-tiles-attribution`. Restyle it, or move it anywhere. */
  readonly element: HTMLElement;

  readonly #credited: Credited;
  readonly #shown: HTMLElement;
  readonly #folded: HTMLElement;
  readonly #button: HTMLButtonElement;
  /** Kept from one change to the next, so that logos do not load again. */
  #lines = new Map<string, HTMLElement>();

  /**
   * @param globe Or a layer, in a scene with no globe.
   * @param container A positioned element that holds the canvas. Default: the page's body.
   */
  constructor(
    globe: GlobeTiles | TileLayer,
    container: HTMLElement | undefined = (globalThis.document as Document | undefined)?.body,
  ) {
    if (!container?.append || container.tagName === 'CANVAS') {
      const message = 'AttributionControl needs an element to sit in, such as the parent of the canvas.';
      throw new GlobeTilesError('invalid-argument', message);
    }
    this.#credited = globe;
    this.element = styled('div', BAR);
    this.element.className = 'globe-tiles-attribution';
    this.element.setAttribute('role', 'group');
    this.element.setAttribute('aria-label', 'Map credits');
    this.#shown = styled('span');
    this.#folded = styled('div', 'max-height:30vh;overflow:auto');
    this.#button = Object.assign(styled('button', `${BUTTON};text-decoration:underline`), {
      type: 'button',
      textContent: 'Data sources',
      onclick: () => this.#fold(!this.#folded.hidden),
    });
    this.#fold(true);
    this.element.append(this.#shown, this.#button, this.#folded);
    globe.addEventListener('attribution', this.#refresh);
    this.#refresh();
    container.append(this.element);
  }

  /** Removes the element, and stops following the globe. */
  dispose(): void {
    this.#credited.removeEventListener('attribution', this.#refresh);
    this.element.remove();
  }

  #fold(isFolded: boolean): void {
    this.#folded.hidden = isFolded;
    this.#button.setAttribute('aria-expanded', `${!isFolded}`);
  }

  readonly #refresh = (): void => {
    const { attributions } = this.#credited;
    const before = this.#lines;
    this.#lines = new Map();
    const listOf = (isCollapsible: boolean): (Node | string)[] =>
      attributions
        .filter(({ collapsible }) => collapsible === isCollapsible)
        .flatMap(({ parts }, index) => {
          const key = JSON.stringify(parts);
          const line = before.get(key) ?? lineOf(parts);
          this.#lines.set(key, line);
          return index > 0 ? [SEPARATOR, line] : [line];
        });
    this.#shown.replaceChildren(...listOf(false));
    this.#folded.replaceChildren(...listOf(true));
    this.#button.hidden = !this.#folded.hasChildNodes();
    this.element.hidden = attributions.length === 0;
  };
}

function lineOf(parts: readonly AttributionPart[]): HTMLElement {
  const line = styled('span');
  for (const { text, href, logo } of parts) {
    const content = logo ? Object.assign(styled('img', LOGO), { alt: text, src: logo }) : text;
    const link = href && Object.assign(styled('a', 'color:inherit'), { href, target: '_blank', rel: 'noopener' });
    if (link) link.append(content);
    line.append(link || content);
  }
  return line;
}

function styled<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, style = ''): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = style;
  return element;
}
