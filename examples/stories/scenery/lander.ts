import { CylinderGeometry, Group, IcosahedronGeometry, Mesh, MeshStandardMaterial } from 'three/webgpu';

/** A small lander, for scale: it is 2.4 m tall. Its colours are dark, as the Moon's are. */
export function createLander(): Group {
  const [foil, paint] = [0x8a5c10, 0x5c5e63].map((color) => new MeshStandardMaterial({ color, flatShading: true }));
  const lander = new Group().add(
    new Mesh(new CylinderGeometry(0.8, 0.8, 0.6, 8).translate(0, 1, 0), foil),
    new Mesh(new CylinderGeometry(0.15, 0.35, 0.4).translate(0, 0.5, 0), paint),
    new Mesh(new IcosahedronGeometry(0.62).translate(0, 1.75, 0), paint),
  );
  for (let leg = 0; leg < 4; leg++) {
    const strut = new CylinderGeometry(0.04, 0.04, 1.6).rotateZ(0.6).translate(1.2, 0.5, 0);
    lander.add(new Mesh(strut.rotateY((leg * Math.PI) / 2), foil));
  }
  for (const part of lander.children) part.castShadow = true;
  return lander;
}
