import type { GlobeTiles } from '@globe-tiles/three';
import type { Camera } from '@react-three/fiber';
import { Matrix4, Vector3 } from 'three';

/** The camera that a `<Canvas>` makes. */
const START = { x: 0, y: 0, z: 5 };
const LENS = { near: 0.1, far: 1000, zoom: 1 };
/** The share of the picture that the body fills. */
const FILL = 0.85;
/** A near plane sets depth precision, so the far one can leave room for a moon. */
const FAR_ROOM = 100;

type Setting = keyof typeof LENS;

/** What has been done to a camera. It outlasts the globe, so that the next one carries on. */
interface Loan {
  /** Where the camera was put. */
  readonly position: Vector3;
  /** The values that were last set here. */
  readonly lens: typeof LENS;
  holder?: DefaultCamera;
}

const loans = /* @__PURE__ */ new WeakMap<Camera, Loan>();
const worldFromEcef = /* @__PURE__ */ new Matrix4();
const centre = /* @__PURE__ */ new Vector3();

/**
 * A canvas's own camera starts 5 m from the middle of the body, where it sees nothing. This backs it away, and keeps
 * its clip range round the body. It touches only what nobody else has set.
 */
export class DefaultCamera {
  constructor(
    private readonly camera: Camera,
    private readonly globe: GlobeTiles,
  ) {}

  update(): void {
    const { camera, globe } = this;
    const isAtStart = !camera.parent && camera.position.distanceTo(START) < 1e-6;
    if (!globe.visible || !(isAtStart || loans.has(camera))) return;
    centre.setFromMatrixPosition(globe.getEcefToWorldMatrix(worldFromEcef));
    const scale = worldFromEcef.getMaxScaleOnAxis();
    const radius = scale * globe.ellipsoid.equatorialRadius;
    if (isAtStart && camera.position.distanceTo(centre) < 0.99 * scale * globe.ellipsoid.polarRadius) this.back(radius);
    const loan = loans.get(camera);
    if (!loan || (loan.holder ??= this) !== this) return;

    const distance = camera.position.distanceTo(centre);
    // Half a percent of the radius clears the highest mountain.
    this.set(loan, 'near', Math.max(scale, (distance - 1.005 * radius) / 10));
    this.set(loan, 'far', FAR_ROOM * (distance + radius));
  }

  /** Puts back a camera that nobody has moved since. Returns whether it did. */
  giveBack(): boolean {
    const { camera } = this;
    const loan = loans.get(camera);
    if (loan?.holder !== this) return false;
    loan.holder = undefined;
    if (camera.position.distanceTo(loan.position) > 1e-9 * loan.position.length()) return false;
    camera.position.copy(START);
    for (const setting of ['near', 'far', 'zoom'] as const) this.set(loan, setting, LENS[setting]);
    return loans.delete(camera);
  }

  /** Along its line of sight, so that it still looks the way that it did. */
  private back(radius: number): void {
    const { camera } = this;
    const { elements } = camera.projectionMatrix;
    const halfView = FILL / Math.max(elements[0], elements[5]);
    const isParallel = 'isOrthographicCamera' in camera;
    const distance = radius * (isParallel ? 3 : Math.hypot(1, 1 / halfView));
    const position = camera.getWorldDirection(new Vector3()).multiplyScalar(-distance).add(centre);
    const loan = { position, lens: loans.get(camera)?.lens ?? { ...LENS } };
    loans.set(camera, loan);
    camera.position.copy(position);
    if (isParallel) this.set(loan, 'zoom', (camera.zoom * halfView) / radius);
  }

  private set({ lens }: Loan, setting: Setting, value: number): void {
    const { camera } = this;
    if (camera[setting] !== lens[setting] || value === lens[setting]) return;
    camera[setting] = lens[setting] = value;
    camera.updateProjectionMatrix();
  }
}
