import { BoxGeometry, CylinderGeometry, Group, InstancedMesh, Matrix4, Mesh, MeshStandardMaterial } from 'three/webgpu';

const HUB_HEIGHT = 90;
const paint = new MeshStandardMaterial({ color: 0xf4f4f0, roughness: 0.6 });
// The tower goes on below the ground, so that it has no gap on a slope.
const tower = new CylinderGeometry(1.6, 3, HUB_HEIGHT + 10).translate(0, HUB_HEIGHT / 2 - 5, 0);
const nacelle = new BoxGeometry(4, 4, 11).translate(0, HUB_HEIGHT, 1);
const blade = new CylinderGeometry(0.4, 2.2, 52).scale(1, 1, 0.3).translate(0, 26, 0);

/** Ordinary three.js objects, in metres, that face −Z. */
export function createTurbine(turn: number): Group {
  const blades = new InstancedMesh(blade, paint, 3);
  for (let index = 0; index < 3; index++) {
    blades.setMatrixAt(index, new Matrix4().makeRotationZ(turn + (index * 2 * Math.PI) / 3));
  }
  blades.position.set(0, HUB_HEIGHT, -5);
  const parts = [new Mesh(tower, paint), new Mesh(nacelle, paint), blades];
  for (const part of parts) part.castShadow = true;
  return new Group().add(...parts);
}
