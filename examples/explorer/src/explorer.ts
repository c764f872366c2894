import { GlobeControls, GlobeTiles } from '@globe-tiles/three';
import { Daylight } from './scene/daylight';
import type { Stage } from './scene/stage';
import type { Sources } from './sources';

/** A globe and its controls on a stage, drawn only when something changes. */
export class Explorer {
  readonly stage: Stage;
  readonly globe: GlobeTiles;
  readonly controls: GlobeControls;
  readonly #daylight: Daylight;
  readonly #frameListeners: (() => void)[] = [];
  #isFrameRequested = false;

  constructor(stage: Stage, sources: Sources) {
    this.stage = stage;
    this.globe = new GlobeTiles(sources);
    this.#daylight = new Daylight(stage.scene, this.globe);
    this.controls = new GlobeControls(this.globe, stage.camera, stage.renderer.domElement);
    this.globe.addEventListener('needs-render', this.requestFrame);
    this.controls.addEventListener('change', this.requestFrame);
    stage.scene.add(this.globe);
    stage.onResize(this.requestFrame);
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

  #drawFrame(): void {
    const { scene, camera, renderer } = this.stage;
    this.controls.update();
    this.#daylight.update(camera);
    renderer.render(scene, camera);
    for (const listener of this.#frameListeners) listener();
  }
}
