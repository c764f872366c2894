import { Euler, MathUtils, Vector3, type Camera } from 'three';
import { footingAt } from './footing';
import { TOWER } from './plan';
import { EYE_HEIGHT, TOUR_LENGTH, tourAt } from './tour';

/** Metres a second. */
const SPEED = { indoors: 3, outdoors: 7 };
/** Radians a second, and a pixel. */
const TURN = { keys: 1.8, pointer: 0.004 };

/**
 * Walks a camera through the town, in the town's own frame. It starts on the tour. A drag looks round, W, A, S, D and
 * the arrows walk, and either ends the tour.
 */
export class Walk {
  isTouring = true;
  /** How far the tour has gone. Set it to jump. */
  metres = 0;

  readonly #held = new Set<string>();
  readonly #listening = new AbortController();
  readonly #look = new Euler(0, 0, 0, 'YXZ');

  /** `onInput` should ask for a frame. */
  constructor(
    private readonly camera: Camera,
    element: HTMLElement,
    onInput: () => void = () => {},
  ) {
    const options = { signal: this.#listening.signal };
    element.tabIndex = 0;
    element.style.touchAction = 'none';
    const press = (event: KeyboardEvent): void => {
      if (!/^(Key[WASD]|Arrow\w+)$/.test(event.code) || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.#held.add(event.code);
      this.isTouring = false;
      onInput();
    };
    const drag = ({ buttons, movementX, movementY }: PointerEvent): void => {
      if (buttons === 0) return;
      this.isTouring = false;
      this.#turn(TURN.pointer * movementX, TURN.pointer * movementY);
      onInput();
    };
    element.addEventListener('keydown', press, options);
    element.addEventListener('keyup', ({ code }) => this.#held.delete(code), options);
    element.addEventListener('blur', () => this.#held.clear(), options);
    element.addEventListener('pointermove', drag, options);
    this.update(0);
  }

  /** Moves the camera. Returns whether it is still moving, and so needs another frame. */
  update(seconds: number): boolean {
    const { camera } = this;
    const { position } = camera;
    const isIndoors = Math.max(Math.abs(position.x), Math.abs(position.z)) < TOWER.half + 6;
    const stride = seconds * (isIndoors ? SPEED.indoors : SPEED.outdoors);
    if (this.isTouring) {
      this.metres = Math.min(TOUR_LENGTH, this.metres + stride);
      const pose = tourAt(this.metres);
      position.copy(pose.position);
      camera.lookAt(pose.target);
      return this.metres < TOUR_LENGTH;
    }

    const axis = (more: string[], less: string[]): number =>
      Number(more.some((key) => this.#held.has(key))) - Number(less.some((key) => this.#held.has(key)));
    this.#turn(TURN.keys * seconds * axis(['ArrowLeft'], ['ArrowRight']), 0);
    const step = new Vector3(axis(['KeyD'], ['KeyA']), 0, axis(['KeyS', 'ArrowDown'], ['KeyW', 'ArrowUp']));
    step.applyEuler(new Euler(0, this.#look.y, 0)).setLength(stride);
    // One axis at a time, so that a visitor slides along a wall.
    this.#stepTo(position.x + step.x, position.z);
    this.#stepTo(position.x, position.z + step.z);
    return this.#held.size > 0;
  }

  dispose(): void {
    this.#listening.abort();
  }

  #turn(left: number, up: number): void {
    const look = this.#look.setFromQuaternion(this.camera.quaternion);
    this.camera.quaternion.setFromEuler(look.set(MathUtils.clamp(look.x + up, -1.4, 1.4), look.y + left, 0));
  }

  #stepTo(x: number, z: number): void {
    const { position } = this.camera;
    const height = footingAt(x, position.y - EYE_HEIGHT, z);
    if (height !== undefined) position.set(x, height + EYE_HEIGHT, z);
  }
}
