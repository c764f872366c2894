import type { GlobeTiles } from '@globe-tiles/three';
import type { Camera } from '@react-three/fiber';
import { Matrix4, Vector3 } from 'three';

/** The camera that a `<Canvas>` makes. */
const START = { x: 0, y: 0, z: 5 };
const LENS = { near: 0.1, far: 1000, zoom: 1 };
/** The share of the picture that the body fills. */
const FILL = 0.85;

type Setting = keyof typeof LENS;

const worldFromEcef = /* @__PURE__ */ new Matrix4();
const centre = /* @__PURE__ */ new Vector3();

/**
 * A canvas's own camera starts 5 m from the middle of the body, where it sees nothing. This backs it away, and keeps
 * its clip range round the body. It touches only what nobody else has set.
 */
export class DefaultCamera {
  /** Where the camera was put, once it has been. */
  private position: Vector3 | undefined;
  private lens = { ...LENS };

  constructor(
    private readonly camera: Camera,
    private readonly globe: GlobeTiles,
  ) {}

  update(): void {
    const { camera, globe } = this;
    const isAtStart = !camera.parent && globe.visible && camera.position.distanceTo(START) < 1e-6;
    if (!isAtStart && !this.position) return;
    centre.setFromMatrixPosition(globe.getEcefToWorldMatrix(worldFromEcef));
    const scale = worldFromEcef.getMaxScaleOnAxis();
    const radius = scale * globe.ellipsoid.equatorialRadius;
    if (isAtStart && camera.position.distanceTo(centre) < 0.99 * scale * globe.ellipsoid.polarRadius) this.back(radius);
    if (!this.position) return;

    const distance = camera.position.distanceTo(centre);
    // Half a percent of the radius clears the highest mountain.
    this.set('near', Math.max(scale, (distance - 1.005 * radius) / 10));
    this.set('far', distance + radius);
  }

  /** Undoes what is still as it was left. Returns whether there was anything. */
  giveBack(): boolean {
    const { camera, position } = this;
    this.position = undefined;
    if (!position || camera.position.distanceTo(position) > 1e-9 * position.length()) return false;
    camera.position.copy(START);
    for (const setting of ['near', 'far', 'zoom'] as const) this.set(setting, LENS[setting]);
    return true;
  }

  /** Along its line of sight, so that it still looks the way that it did. */
  private back(radius: number): void {
    const { camera } = this;
    const { elements } = camera.projectionMatrix;
    const halfView = FILL / Math.max(elements[0], elements[5]);
    const isParallel = 'isOrthographicCamera' in camera;
    if (isParallel) this.set('zoom', (camera.zoom * halfView) / radius);
    const distance = radius * (isParallel ? 3 : Math.hypot(1, 1 / halfView));
    this.position = camera.getWorldDirection(new Vector3()).multiplyScalar(-distance).add(centre);
    camera.position.copy(this.position);
  }

  private set(setting: Setting, value: number): void {
    const { camera, lens } = this;
    if (camera[setting] !== lens[setting] || value === lens[setting]) return;
    camera[setting] = lens[setting] = value;
    camera.updateProjectionMatrix();
  }
}
