import type { Collider, Vec3 } from '@globe-tiles/three';
import initJolt from 'jolt-physics';
import { Quaternion, Vector3, type Matrix4 } from 'three';

const Jolt = await initJolt();
export type Body = initJolt.Body;

const [GROUND, BALLS] = [0, 1];

/** As much of Jolt as the example needs, in three.js types. Jolt's own objects are not garbage collected. */
export class JoltWorld {
  private readonly jolt = startJolt();
  private readonly system = this.jolt.GetPhysicsSystem();
  private readonly bodies = this.system.GetBodyInterface();
  private readonly point = new Jolt.RVec3();
  private readonly turn = new Jolt.Quat();
  private readonly vector = new Jolt.Vec3();

  addMesh({ positions, indices, matrix }: Collider): Body {
    const settings = new Jolt.MeshShapeSettings();
    const vertex = new Jolt.Float3(0, 0, 0);
    for (let at = 0; at < positions.length; at += 3) {
      [vertex.x, vertex.y, vertex.z] = positions.subarray(at, at + 3);
      settings.mTriangleVertices.push_back(vertex);
    }
    Jolt.destroy(vertex);
    for (let at = 0; at < indices.length; at += 3) {
      const triangle = new Jolt.IndexedTriangle(indices[at], indices[at + 1], indices[at + 2], 0);
      settings.mIndexedTriangles.push_back(triangle);
      Jolt.destroy(triangle);
    }
    // Cutting a tile leaves slivers, which Jolt refuses.
    settings.Sanitize();
    const result = settings.Create();
    const body = this.addBody(result.Get(), GROUND, new Vector3().setFromMatrixPosition(matrix));
    result.Clear();
    Jolt.destroy(settings);
    this.placeMesh(body, matrix);
    return body;
  }

  placeMesh(body: Body, matrix: Matrix4): void {
    this.place(body, new Vector3().setFromMatrixPosition(matrix), new Quaternion().setFromRotationMatrix(matrix));
  }

  addBall(position: Vec3, radius: number, velocity: Vec3): Body {
    const body = this.addBody(new Jolt.SphereShape(radius), BALLS, position);
    body.SetLinearVelocity(this.vectorOf(velocity));
    return body;
  }

  remove(body: Body): void {
    this.bodies.RemoveBody(body.GetID());
    this.bodies.DestroyBody(body.GetID());
  }

  /** It wakes a body that sleeps. */
  place(body: Body, position: Vec3, { x, y, z, w }: Quaternion): void {
    this.point.Set(position.x, position.y, position.z);
    this.turn.Set(x, y, z, w);
    this.bodies.SetPositionAndRotation(body.GetID(), this.point, this.turn, Jolt.EActivation_Activate);
  }

  read(body: Body, position: Vector3, quaternion: Quaternion): void {
    const [point, turn] = [body.GetPosition(), body.GetRotation()];
    position.set(point.GetX(), point.GetY(), point.GetZ());
    quaternion.set(turn.GetX(), turn.GetY(), turn.GetZ(), turn.GetW());
  }

  turnVelocities(body: Body, turn: Quaternion): void {
    const turned = (vector: initJolt.Vec3): initJolt.Vec3 =>
      this.vectorOf(new Vector3(vector.GetX(), vector.GetY(), vector.GetZ()).applyQuaternion(turn));
    body.SetLinearVelocity(turned(body.GetLinearVelocity()));
    body.SetAngularVelocity(turned(body.GetAngularVelocity()));
  }

  step(seconds: number, gravity: Vec3): void {
    this.system.SetGravity(this.vectorOf(gravity));
    this.jolt.Step(seconds, 1);
  }

  dispose(): void {
    for (const object of [this.jolt, this.point, this.turn, this.vector]) Jolt.destroy(object);
  }

  private addBody(shape: initJolt.Shape, layer: number, position: Vec3): Body {
    this.point.Set(position.x, position.y, position.z);
    this.turn.Set(0, 0, 0, 1);
    const motion = layer === BALLS ? Jolt.EMotionType_Dynamic : Jolt.EMotionType_Static;
    const settings = new Jolt.BodyCreationSettings(shape, this.point, this.turn, motion, layer);
    // A mesh has no thickness, so a fast ball must be swept along its path.
    settings.mMotionQuality = Jolt.EMotionQuality_LinearCast;
    settings.mRestitution = 0.4;
    settings.mFriction = 0.6;
    const body = this.bodies.CreateBody(settings);
    Jolt.destroy(settings);
    this.bodies.AddBody(body.GetID(), Jolt.EActivation_Activate);
    return body;
  }

  private vectorOf({ x, y, z }: Vec3): initJolt.Vec3 {
    this.vector.Set(x, y, z);
    return this.vector;
  }
}

function startJolt(): initJolt.JoltInterface {
  const pairs = new Jolt.ObjectLayerPairFilterTable(2);
  const broadPhase = new Jolt.BroadPhaseLayerInterfaceTable(2, 2);
  for (const layer of [GROUND, BALLS]) {
    pairs.EnableCollision(BALLS, layer);
    const broadLayer = new Jolt.BroadPhaseLayer(layer);
    broadPhase.MapObjectToBroadPhaseLayer(layer, broadLayer);
    Jolt.destroy(broadLayer);
  }
  const settings = new Jolt.JoltSettings();
  settings.mObjectLayerPairFilter = pairs;
  settings.mBroadPhaseLayerInterface = broadPhase;
  settings.mObjectVsBroadPhaseLayerFilter = new Jolt.ObjectVsBroadPhaseLayerFilterTable(broadPhase, 2, pairs, 2);
  const jolt = new Jolt.JoltInterface(settings);
  Jolt.destroy(settings);
  return jolt;
}
