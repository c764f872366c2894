import { AttributionControl, type GlobeTiles } from '@globe-tiles/three';
import { createStage, type Stage } from '../src/scene/stage';

const STYLE = `
  body { margin: 0; overflow: hidden; background: #000; color: #fff; font: 14px/1.45 system-ui, sans-serif }
  canvas { display: block; width: 100vw; height: 100dvh; outline: none }
  header { position: absolute; top: 12px; left: 12px; max-width: min(26em, 100vw - 52px); padding: 10px 14px;
    border-radius: 8px; background: rgb(0 0 0 / 0.6) }
  h1, p { margin: 0; font-size: inherit }
  button, input { margin: 8px 6px 0 0; font: inherit }`;

export interface Demo extends Stage {
  /** The box at the top left. Add buttons and read-outs to it. */
  caption: HTMLElement;
  /** Asks for one frame. Call it from `onFrame` to keep the loop running. */
  requestFrame: () => void;
  /** Runs before each render, with the seconds since the last one: a tenth at most, as the loop may have slept. */
  onFrame: (listener: (seconds: number) => void) => void;
  /** Adds a globe to the scene, renders when it asks, and shows its credits. */
  addGlobe: (globe: GlobeTiles) => GlobeTiles;
  /** Draws a frame. Replace it to draw through a post-processing pipeline. */
  render: () => void;
}

/** What every example needs: a canvas that fills the page, a caption, and a loop that sleeps while nothing changes. */
export async function createDemo(description: string): Promise<Demo> {
  append(document.head, 'style', STYLE);
  const canvas = append(document.body, 'canvas');
  const caption = append(document.body, 'header');
  append(caption, 'h1', document.title);
  append(caption, 'p', description);
  const credits = append(document.body, 'footer');
  credits.style.cssText = 'position: absolute; right: 0; bottom: 0; text-align: right';

  const stage = await createStage(canvas);
  const listeners: ((seconds: number) => void)[] = [];
  let isFrameRequested = false;
  let lastTime = 0;

  function drawFrame(time: number): void {
    isFrameRequested = false;
    const seconds = Math.min((time - lastTime) / 1000, 0.1);
    lastTime = time;
    for (const listener of listeners) listener(seconds);
    demo.render();
  }

  function requestFrame(): void {
    if (!isFrameRequested) requestAnimationFrame(drawFrame);
    isFrameRequested = true;
  }

  function addGlobe(globe: GlobeTiles): GlobeTiles {
    stage.scene.add(globe);
    globe.addEventListener('needs-render', requestFrame);
    new AttributionControl(globe, credits).element.style.position = 'static';
    globes.push(globe);
    globe.addEventListener('progress', showBusy);
    globe.addEventListener('settled', showBusy);
    showBusy();
    return globe;
  }

  const globes: GlobeTiles[] = [];
  const showBusy = (): void => canvas.setAttribute('aria-busy', String(globes.some((globe) => !globe.settled)));

  const demo: Demo = {
    ...stage,
    caption,
    requestFrame,
    addGlobe,
    onFrame: (listener) => void listeners.push(listener),
    render: () => stage.renderer.render(stage.scene, stage.camera),
  };
  stage.onResize(requestFrame);
  return demo;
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
