import { GlobeControls, GlobeTiles } from '@globe-tiles/three';
import { Daylight } from './scene/daylight';
import { Sky } from './scene/sky';
import type { Stage } from './scene/stage';
import type { Sources } from './sources';

/** A globe and its controls on a stage, drawn only when something changes. */
export class Explorer {
  readonly stage: Stage;
  globe: GlobeTiles;
  controls: GlobeControls;
  readonly #sky: Sky;
  readonly #daylight: Daylight;
  readonly #globeListeners: ((globe: GlobeTiles) => void)[] = [];
  readonly #frameListeners: (() => void)[] = [];
  #isFrameRequested = false;

  constructor(stage: Stage, sources: Sources) {
    this.stage = stage;
    this.#sky = new Sky(stage.scene);
    this.#daylight = new Daylight(stage.scene);
    this.globe = new GlobeTiles(sources);
    this.controls = this.#mount(this.globe);
    stage.onResize(this.requestFrame);
  }

  /** Swaps the globe for one with other sources. The camera stays where it is. */
  load(sources: Sources): void {
    // Made first, so that a bad option leaves the old globe in place.
    const globe = new GlobeTiles(sources);
    this.controls.dispose();
    this.globe.removeFromParent();
    this.globe.dispose();
    this.globe = globe;
    this.controls = this.#mount(globe);
    for (const listener of this.#globeListeners) listener(globe);
  }

  /** Calls `listener` with this globe and with each later one. */
  onGlobe(listener: (globe: GlobeTiles) => void): void {
    this.#globeListeners.push(listener);
    listener(this.globe);
  }

  onFrame(listener: () => void): void {
    this.#frameListeners.push(listener);
  }

  readonly requestFrame = (): void => {
    if (this.#isFrameRequested) return;
    this.#isFrameRequested = true;
    requestAnimationFrame(() => {
      this.#isFrameRequested = false;
      this.#drawFrame();
    });
  };

  #mount(globe: GlobeTiles): GlobeControls {
    const { scene, camera, renderer } = this.stage;
    const controls = new GlobeControls(globe, camera, renderer.domElement);
    scene.add(globe);
    globe.addEventListener('needs-render', this.requestFrame);
    controls.addEventListener('change', this.requestFrame);
    this.requestFrame();
    return controls;
  }

  #drawFrame(): void {
    const { scene, camera, renderer } = this.stage;
    this.controls.update();
    this.#sky.update(this.globe, camera);
    this.#daylight.update(this.globe, camera);
    renderer.render(scene, camera);
    for (const listener of this.#frameListeners) listener();
  }
}
