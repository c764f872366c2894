import { ColliderFeed, type Collider, type ColliderRegion, type GlobeTiles } from '@globe-tiles/three';
import { Quaternion, Vector3, type Matrix4, type Object3D } from 'three';
import { JoltWorld, type Body } from './jolt-world';

export const STEP_SECONDS = 1 / 60;
/** Metres of ground round each ball: a few seconds of rolling, which is time for the next tile to load. */
const REACH = 250;

/** It is its own region, as `center` is the object's position. */
interface Ball extends ColliderRegion {
  object: Object3D;
  size: number;
  body: Body;
}

/** Balls on a globe's terrain. This is all that joins a `ColliderFeed` to an engine. */
export class BallGame {
  readonly balls: Ball[] = [];
  readonly feed: ColliderFeed;
  private readonly world = new JoltWorld();
  private readonly gravity = new Vector3(0, -9.81, 0);
  private hasNewGround = false;

  constructor(private readonly globe: GlobeTiles) {
    const { world } = this;
    const bodies = new Map<Collider, Body>();
    this.feed = new ColliderFeed(globe, { regions: this.balls });
    this.feed.addEventListener('add', ({ collider }) => {
      bodies.set(collider, world.addMesh(collider));
      this.hasNewGround = true;
    });
    this.feed.addEventListener('move', ({ collider }) =>
      world.placeMesh(bodies.get(collider) as Body, collider.matrix),
    );
    this.feed.addEventListener('remove', ({ collider }) => {
      world.remove(bodies.get(collider) as Body);
      bodies.delete(collider);
    });
    globe.addEventListener('reanchor', this.carry);
  }

  get isMoving(): boolean {
    return this.balls.some(({ body }) => body.IsActive());
  }

  /** From where the object is. `size` is its radius. */
  throw(object: Object3D, size: number, velocity: Vector3): void {
    const body = this.world.addBall(object.position, size, velocity);
    this.balls.push({ object, size, body, center: object.position, radius: REACH });
  }

  clear(): void {
    for (const { body, object } of this.balls.splice(0)) {
      this.world.remove(body);
      object.removeFromParent();
    }
  }

  /** Time stands still, and this returns false, while a ball has no ground under it yet. */
  step(): boolean {
    const { balls, feed, world } = this;
    feed.update();
    if (this.hasNewGround) this.liftBuried();
    this.hasNewGround = false;
    if (!balls.every(({ center }) => feed.groundAt(center))) return false;
    world.step(STEP_SECONDS, this.gravity);
    for (const { body, object } of balls) world.read(body, object.position, object.quaternion);
    return true;
  }

  dispose(): void {
    this.globe.removeEventListener('reanchor', this.carry);
    this.clear();
    this.feed.dispose();
    this.world.dispose();
  }

  /** A new level may lie above a ball, which no engine would push back out, or below one that sleeps. */
  private liftBuried(): void {
    for (const { object, size, body } of this.balls) {
      const ground = this.feed.groundAt(object.position);
      if (ground && ground.clearance < size) object.position.copy(ground.point).addScaledVector(ground.normal, size);
      this.world.place(body, object.position, object.quaternion);
    }
  }

  /** The feed moves its colliders by itself. All else in the engine is the application's to move. */
  private readonly carry = ({ transform }: { transform: Matrix4 }): void => {
    const turn = new Quaternion().setFromRotationMatrix(transform);
    this.gravity.applyQuaternion(turn);
    for (const { object, body } of this.balls) {
      this.world.place(body, object.position.applyMatrix4(transform), object.quaternion.premultiply(turn).normalize());
      this.world.turnVelocities(body, turn);
    }
  };
}
