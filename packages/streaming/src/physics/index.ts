export type { ColliderShape, LocalTriangles } from './collider-shape';
export { ColliderStream } from './collider-stream';
