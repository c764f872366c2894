import { AttributionControl, GlobeControls, GlobeTiles, ManifestLayer } from '@globe-tiles/three';
import type { WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { PerspectiveCamera, Scene, WebGPURenderer, type Mesh } from 'three/webgpu';
import type { Page } from './page';

/** Applies the values of a story's controls to its running scene. */
export type Update<Args> = (args: Args) => void | Promise<void>;

interface Disposable {
  dispose(): unknown;
}

/** An ordinary three.js set-up that fills a page, and draws only when something changes. */
export class Stage {
  readonly scene = new Scene();
  readonly camera = new PerspectiveCamera(45);
  /** The renderer that a story starts with. */
  readonly renderer: WebGPURenderer;

  #drawing: WebGPURenderer | WebGLRenderer;
  readonly #kept: Disposable[] = [];
  readonly #streams: (GlobeTiles | ManifestLayer)[] = [];
  readonly #frameListeners: ((seconds: number) => void)[] = [];
  readonly #resizes = new ResizeObserver(() => {
    this.#fit();
    // Resizing empties the canvas, which would flash if it waited for the next frame.
    if (this.#isRunning) this.render();
  });
  #frame: number | undefined;
  #lastTime = 0;
  #isRunning = false;
  #isMoving = false;

  constructor(
    readonly page: Page,
    forceWebGL: boolean,
  ) {
    this.#drawing = this.renderer = new WebGPURenderer({ antialias: true, reversedDepthBuffer: true, forceWebGL });
    page.viewport.append(this.renderer.domElement);
    this.#resizes.observe(page.viewport);
    this.#fit();
    this.markBusy();
  }

  /** Draws a frame. A story with more than one view replaces it. */
  render = (): void => void this.#drawing.render(this.scene, this.camera);

  /** Disposes of these when the story ends. Until then, it draws when a globe or controls ask, and shows credits. */
  keep(...things: Disposable[]): void {
    this.#kept.push(...things);
    for (const thing of things) {
      if (thing instanceof GlobeTiles || thing instanceof ManifestLayer) this.#followStream(thing);
      if (thing instanceof GlobeControls || thing instanceof OrbitControls) this.#followControls(thing);
    }
  }

  /** Runs before each render, with the seconds since the last one: a tenth at most, as the loop may have slept. */
  onFrame(listener: (seconds: number) => void): void {
    this.#frameListeners.push(listener);
  }

  /** Asks for one frame. Call it from `onFrame` to keep the loop running. */
  readonly requestFrame = (): void => {
    if (this.#isRunning) this.#frame ??= requestAnimationFrame(this.#drawFrame);
  };

  /** Draws with another renderer from now on. It must be ready to render. */
  replaceRenderer(renderer: WebGPURenderer | WebGLRenderer): void {
    this.#drawing.domElement.replaceWith(renderer.domElement);
    this.#dropRenderer();
    this.#drawing = renderer;
    // three.js marks a camera for its renderer's depth range, and does not take the mark off for the next.
    Object.assign(this.camera, { _reversedDepth: false, coordinateSystem: renderer.coordinateSystem });
    this.#fit();
  }

  /** The page stays busy until a frame has shown every globe in full. */
  markBusy(): void {
    this.page.viewport.ariaBusy = 'true';
  }

  start(): void {
    this.#isRunning = true;
    this.requestFrame();
  }

  stop(): void {
    this.#isRunning = false;
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
  }

  dispose(): void {
    this.stop();
    this.#resizes.disconnect();
    for (const thing of this.#kept.splice(0).reverse()) thing.dispose();
    this.scene.traverse((object) => {
      const { geometry, material } = object as Partial<Mesh>;
      for (const resource of [geometry, material].flat()) resource?.dispose();
    });
    this.#dropRenderer();
  }

  #dropRenderer(): void {
    void this.#drawing.dispose();
    // A page may have only a few WebGL contexts, and WebGLRenderer leaves its own to the garbage collector.
    if ('forceContextLoss' in this.#drawing) this.#drawing.forceContextLoss();
  }

  #followStream(stream: GlobeTiles | ManifestLayer): void {
    this.#streams.push(stream);
    this.#kept.push(new AttributionControl(stream, this.page.credits));
    // A layer with no globe has a globe's events.
    for (const type of ['needs-render', 'settled'] as const)
      (stream as GlobeTiles).addEventListener(type, this.requestFrame);
  }

  #followControls(controls: GlobeControls | OrbitControls): void {
    const events = controls as GlobeControls;
    events.addEventListener('change', this.requestFrame);
    for (const type of ['start', 'end'] as const) {
      events.addEventListener(type, () => {
        this.#isMoving = type === 'start';
        this.requestFrame();
      });
    }
    this.onFrame(() => controls.update());
  }

  #fit(): void {
    const width = Math.max(this.page.viewport.clientWidth, 1);
    const height = Math.max(this.page.viewport.clientHeight, 1);
    this.#drawing.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.#drawing.setSize(width, height, false);
    this.camera.aspect = width / height;
    this.camera.updateProjectionMatrix();
    this.requestFrame();
  }

  readonly #drawFrame = (time: number): void => {
    this.#frame = undefined;
    const seconds = Math.min((time - this.#lastTime) / 1000, 0.1);
    this.#lastTime = time;
    for (const listener of this.#frameListeners) listener(seconds);
    this.render();
    this.page.viewport.ariaBusy = String(this.#isMoving || this.#streams.some(({ settled }) => !settled));
  };
}
