import { BufferAttribute, BufferGeometry, LOD, Mesh, MeshBasicMaterial, type Camera } from 'three';
import { renderCount, renderDepth, type Renderer } from '../gpu/renderer';

export interface RenderListener {
  /** The known renderer is about to gather the hook's children. */
  beforeRender(camera: Camera, renderer: Renderer): void;
  /** A render by an unknown renderer has begun. */
  beforeUnknownRender(): void;
  /** That renderer has shown itself. It is too late for this frame to draw anything new. */
  meetRenderer(camera: Camera, renderer: Renderer): void;
}

/**
 * Lets the globe update itself. Every renderer calls `update` on an `LOD` before it gathers its children, but does
 * not say who is calling. An empty mesh, drawn only while that is in doubt, finds out.
 */
export class RenderHook extends LOD {
  #renderer: Renderer | undefined;
  #lastCount = -1;
  readonly #probe = createProbe();
  readonly #listener: RenderListener;

  constructor(listener: RenderListener) {
    super();
    this.#listener = listener;
    this.name = 'GlobeTiles';
    this.matrixAutoUpdate = false;
    this.layers.enableAll();
    this.add(this.#probe);
    this.#probe.onBeforeRender = (renderer, _scene, camera) => {
      this.expect(renderer);
      this.#lastCount = renderCount(renderer);
      listener.meetRenderer(camera, renderer);
    };
  }

  /** Names the renderer of the next render, or forgets it. */
  expect(renderer: Renderer | undefined): void {
    if (renderer !== this.#renderer) this.#lastCount = -1;
    this.#renderer = renderer;
  }

  override update(camera: Camera): void {
    const renderer = this.#renderer;
    const isKnown = renderer !== undefined && renderDepth(renderer) >= 0 && renderCount(renderer) !== this.#lastCount;
    this.#probe.visible = !isKnown;
    if (!isKnown) return this.#listener.beforeUnknownRender();
    this.#lastCount = renderCount(renderer);
    this.#listener.beforeRender(camera, renderer);
  }

  override dispose(): void {
    this.#renderer = undefined;
    this.removeFromParent();
    this.#probe.geometry.dispose();
    this.#probe.material.dispose();
  }
}

function createProbe(): Mesh<BufferGeometry, MeshBasicMaterial> {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(9), 3));
  const probe = new Mesh(geometry, new MeshBasicMaterial({ colorWrite: false, depthWrite: false, fog: false }));
  probe.frustumCulled = probe.matrixAutoUpdate = false;
  probe.layers.enableAll();
  probe.raycast = () => {};
  return probe;
}
