import {
  BoxGeometry,
  Color,
  CylinderGeometry,
  DirectionalLight,
  Fog,
  Group,
  HemisphereLight,
  Mesh,
  MeshStandardMaterial,
  TorusGeometry,
  type BufferGeometry,
  type Object3D,
  type Scene,
} from 'three/webgpu';

const [BRASS, WOOD] = [0xc9973f, 0x9a6b45];

function addPart(parent: Object3D, geometry: BufferGeometry, color: number): Mesh {
  const part = new Mesh(geometry, new MeshStandardMaterial({ color, roughness: 0.5 }));
  part.castShadow = part.receiveShadow = true;
  parent.add(part);
  return part;
}

/** A desk with some books and an empty stand. What is added to `axle` sits in the stand. */
export function buildStudy(scene: Scene): { axle: Group } {
  addPart(scene, new CylinderGeometry(4, 4, 0.04).translate(0, -0.02, 0), WOOD);
  addPart(scene, new CylinderGeometry(0.07, 0.11, 0.025, 48).translate(0, 0.0125, 0), 0x33231a);
  addPart(scene, new CylinderGeometry(0.008, 0.02, 0.055).translate(0, 0.05, 0), BRASS);
  [0x8c2f2b, 0x27506e, 0x3d6b4a].forEach((color, index) => {
    const book = addPart(scene, new BoxGeometry(0.24 - 0.02 * index, 0.036, 0.17), color);
    addPart(book, new BoxGeometry(0.23 - 0.02 * index, 0.026, 0.17).translate(0, 0, 0.001), 0xf0e6d0);
    book.position.set(-0.36, 0.018 + 0.036 * index, 0.02);
    book.rotation.y = 0.5 - 0.3 * index;
  });

  const axle = new Group();
  axle.position.y = 0.275;
  addPart(axle, new TorusGeometry(0.198, 0.005, 10, 64, Math.PI).rotateZ(-Math.PI / 2), BRASS);
  addPart(axle, new CylinderGeometry(0.004, 0.004, 0.43), BRASS);

  const lamp = new DirectionalLight(0xfff0dc, 3.6);
  lamp.position.set(-0.9, 1.1, 1.2);
  lamp.castShadow = true;
  lamp.shadow.normalBias = 0.003;
  lamp.shadow.radius = 3;
  Object.assign(lamp.shadow.camera, { left: -0.6, right: 0.6, top: 0.6, bottom: -0.6, far: 4 });
  scene.background = new Color(0x2b3442);
  scene.fog = new Fog(scene.background, 1.1, 2.8);
  scene.add(axle, lamp, new HemisphereLight(0xcfe0ff, 0x6b4a30, 1.4));
  return { axle };
}
