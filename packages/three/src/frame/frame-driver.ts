import type { View } from '@globe-tiles/core/internal';
import type { Streamer } from '@globe-tiles/streaming/internal';
import { Matrix4, Vector3, type Camera, type Object3D, type Scene } from 'three';
import type { Announcer } from '../globe/announcer';
import type { GlobeParts } from '../globe/globe-parts';
import type { Shading } from '../globe/options';
import { renderDepth, type Renderer } from '../gpu/renderer';
import { watchGpu } from '../gpu/watch-gpu';
import { hasLighting } from '../materials/lighting';
import { importError, loadSurfaceKit, type SurfaceKit } from '../surface/surface-kit';
import { SurfaceMesh, type SurfaceLook } from '../surface/surface-mesh';
import { anchorFor } from './anchor';
import { CameraViews } from './camera-views';
import { RenderHook, type RenderListener } from './render-hook';
import { isSideCamera } from './side-cameras';

/** What a frame reads from its globe. */
export interface DrivenGlobe extends Object3D {
  readonly terrainMaterial: SurfaceLook['terrainMaterial'];
  readonly autoUpdate: boolean;
  readonly shading: Shading;
  readonly debug: { readonly levels: boolean; readonly bounds: boolean };
}

const worldFromEcef = new Matrix4();
const ecefFromWorld = new Matrix4();
const anchor = new Vector3();
let viewWarnings: Promise<typeof import('./view-warnings')> | undefined;

/** Runs the path of a frame from inside a render, and owns all that is tied to one renderer. */
export class FrameDriver implements RenderListener {
  readonly hook = new RenderHook(this);
  readonly cameras = new CameraViews();

  readonly #localFromEcef: Matrix4;
  readonly #streamer: Streamer;
  readonly #announcer: Announcer;
  readonly #warnings = new Set<string>();
  #surface: SurfaceMesh | undefined;
  /** What the next surface is waiting for. */
  #kit: Promise<SurfaceKit> | undefined;
  /** What `surface` draws. It changes when a globe with no terrain gets some, or loses it. */
  #stream: Streamer['surface'];
  #stopWatchingGpu: (() => void) | undefined;
  #isGpuLost = false;
  #wasUpdatedByHand = false;
  #outerDepth = Infinity;
  /** The streamer's last frame has been placed in the scene, where a render shows it. */
  #isPlaced = false;
  /** And with all that its look asks for. */
  #isShown = false;
  #isDisposed = false;
  readonly #globe: DrivenGlobe;
  readonly #parts: GlobeParts;

  constructor(globe: DrivenGlobe, parts: GlobeParts) {
    this.#globe = globe;
    this.#parts = parts;
    this.#localFromEcef = parts.localFromEcef;
    this.#streamer = parts.streamer;
    this.#announcer = parts.announcer;
  }

  get isSettled(): boolean {
    return this.#isShown && this.#streamer.isSettled;
  }

  /** The camera given here steers the renders of the same task, whichever camera they use. */
  updateByHand(camera: Camera, renderer: Renderer): void {
    if (this.#isDisposed) return;
    this.#globe.updateWorldMatrix(true, false);
    camera.updateWorldMatrix(true, false);
    if (!this.#wasUpdatedByHand) queueMicrotask(() => (this.#wasUpdatedByHand = false));
    this.#wasUpdatedByHand = true;
    this.hook.expect(renderer);
    this.#useRenderer(renderer);
    this.#runFrame(camera, renderer, true);
  }

  beforeRender(camera: Camera, renderer: Renderer): void {
    const steers = this.#globe.autoUpdate && !this.#wasUpdatedByHand;
    if (this.#surface) this.#surface.visible = this.#surface.isPresentable && this.#isPlaced;
    if (!this.#isSteering(camera)) return;
    if (!this.#isNested(renderer)) return this.#runFrame(camera, renderer, steers);
    // The outer render's draws are not submitted yet, so nothing that they read may change. This view waits a frame.
    const { views } = this.cameras;
    if (steers) this.#noteCamera(camera, renderer);
    if (views !== this.cameras.views) this.#streamer.invalidate();
  }

  beforeUnknownRender(): void {
    if (this.#surface) this.#surface.visible = false;
  }

  meetRenderer(camera: Camera, renderer: Renderer): void {
    this.#useRenderer(renderer);
    this.#isShown = this.#isPlaced = false;
    if (this.#isSteering(camera) && this.#globe.autoUpdate && !this.#isGpuLost) this.#steer(camera, renderer);
    this.#announcer.noteRender();
    this.#announcer.askForRender();
  }

  /** A cube or mirror pass may draw the surface before the next frame places it. */
  noteReanchor(newFromOld: Matrix4): void {
    this.#surface?.matrix.premultiply(newFromOld);
    this.#surface?.updateMatrixWorld(true);
  }

  /** The globe has left its scene, so its last views mean nothing. */
  pause(): void {
    this.cameras.clear();
    this.#streamer.pause();
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#stopWatchingGpu?.();
    this.#dropSurface();
    this.hook.dispose();
    this.cameras.clear();
    this.#parts.renderer = undefined;
  }

  get #scene(): Object3D {
    let root: Object3D = this.#globe;
    while (root.parent) root = root.parent;
    return root;
  }

  #isSteering(camera: Camera): boolean {
    return this.#globe.layers.test(camera.layers) && !isSideCamera(camera, this.#scene);
  }

  /** Whether this render is inside one that the globe was just updated for, as a portal's is. */
  #isNested(renderer: Renderer): boolean {
    const depth = renderDepth(renderer);
    if (depth > this.#outerDepth) return true;
    if (this.#outerDepth === Infinity) queueMicrotask(this.#forgetOuterRender);
    this.#outerDepth = depth;
    return false;
  }

  readonly #forgetOuterRender = (): void => void (this.#outerDepth = Infinity);

  #noteCamera(camera: Camera, renderer: Renderer): void {
    this.cameras.note(camera, renderer, worldFromEcef.multiplyMatrices(this.#globe.matrixWorld, this.#localFromEcef));
  }

  #runFrame(camera: Camera, renderer: Renderer, steers: boolean): void {
    if (this.#isGpuLost) return;
    if (this.#stream !== this.#streamer.surface) this.#createSurface(renderer);
    const globe = this.#globe;
    const streamer = this.#streamer;
    const surface = this.#surface;
    // The render that follows an update by hand must not answer what that update asked for.
    if (steers || !this.#wasUpdatedByHand) this.#announcer.noteRender();
    const hasChanged = steers && this.#steer(camera, renderer);
    const wasShown = this.#isShown;
    const isLit = globe.shading === 'auto' ? hasLighting(this.#scene, camera) : globe.shading === 'lit';
    if (surface) {
      surface.sync();
      const tiles = streamer.surface?.drawn.tiles ?? [];
      surface.place(this.#anchorOf(camera, steers ? this.cameras.latest : undefined), this.#localFromEcef);
      surface.dress(globe, isLit, (this.#scene as Partial<Scene>).overrideMaterial);
      surface.showBounds(globe.debug.bounds ? tiles : undefined);
    }
    this.#isShown = surface?.isDressed ?? !this.#stream;
    this.#isPlaced = surface !== undefined;
    this.#parts.layers?.beforeRender(camera, renderer, isLit, hasChanged);
    if (hasChanged || this.#isShown !== wasShown) this.#announcer.noteFrame(streamer.pending, streamer.attributions);
  }

  #steer(camera: Camera, renderer: Renderer): boolean {
    const { cameras } = this;
    const surface = this.#surface;
    this.#noteCamera(camera, renderer);
    if (surface) surface.batch.tintsLevels = this.#globe.debug.levels;
    this.#parts.layers?.refresh();
    if (!this.#streamer.update(cameras.views)) return false;
    const { drawn, lookouts } = this.#streamer.surface ?? {};
    if (cameras.latest && lookouts?.length) this.#checkView(cameras.latest, drawn?.tiles.length === 0);
    return true;
  }

  /** Only a view with no ground in it, or from under the ground, can be one to warn of. */
  #checkView(view: View, seesNoTiles: boolean): void {
    const { ellipsoid } = this.#streamer.context;
    if (!seesNoTiles && anchor.copy(view.eye).length() > ellipsoid.polarRadius) return;
    (viewWarnings ??= import('./view-warnings')).then(
      ({ warnOfView }) => warnOfView(view, ellipsoid, seesNoTiles, this.#warnings),
      () => {},
    );
  }

  #anchorOf(camera: Camera, view: View | undefined): Vector3 {
    if (view) return anchorFor(view, this.#streamer.surface?.drawn.tiles ?? [], anchor);
    ecefFromWorld.multiplyMatrices(this.#globe.matrixWorld, this.#localFromEcef).invert();
    return anchor.setFromMatrixPosition(camera.matrixWorld).applyMatrix4(ecefFromWorld);
  }

  #useRenderer(renderer: Renderer): void {
    if (renderer === this.#parts.renderer) return;
    this.cameras.clear();
    this.#stopWatchingGpu?.();
    this.#stopWatchingGpu = watchGpu(
      renderer,
      () => {
        this.#isGpuLost = true;
        this.#dropSurface();
        this.pause();
      },
      () => this.#startAfresh(renderer),
    );
    this.#startAfresh(renderer);
  }

  #startAfresh(renderer: Renderer): void {
    this.#isGpuLost = false;
    const hadOne = this.#parts.renderer !== undefined;
    this.#parts.renderer = renderer;
    if (hadOne) this.#parts.layers?.noteNewRenderer();
    this.#createSurface(renderer);
  }

  #createSurface(renderer: Renderer): void {
    const streamer = this.#streamer;
    this.#dropSurface();
    this.#stream = streamer.surface;
    streamer.invalidate();
    if (!streamer.surface) return;
    const loading = (this.#kit = loadSurfaceKit(renderer));
    loading.then(
      (kit) => loading === this.#kit && this.#addSurface(kit),
      (cause: unknown) => this.#announcer.reportError(importError(cause)),
    );
  }

  #addSurface(kit: SurfaceKit): void {
    const streamer = this.#streamer;
    this.#surface = new SurfaceMesh({
      ...kit,
      ellipsoid: streamer.context.ellipsoid,
      onNeedsRender: () => this.#announcer.askForRender(),
      onError: (error) => this.#announcer.reportError(error),
    });
    this.#surface.layers = this.#globe.layers;
    this.hook.add(this.#surface);
    this.#stream?.attach(this.#surface.batch);
    streamer.invalidate();
  }

  #dropSurface(): void {
    this.#streamer.surface?.attach(undefined);
    this.#surface?.dispose();
    this.#surface = this.#kit = undefined;
    this.#isShown = this.#isPlaced = false;
  }
}
