// Writes a district as a glTF whose buildings are features, with their properties in a table.
import { FLOOR_HEIGHT, type Box, type Building, type District } from './plan';

const WINDOW_WIDTH = 4;
const NO_FEATURE = 65535;
const [FLOAT, UNSIGNED_SHORT] = [5126, 5123];
const NUMBER = { type: 'SCALAR', componentType: 'FLOAT32' };
const SCHEMA = {
  id: 'city',
  classes: {
    building: {
      properties: {
        address: { type: 'STRING' },
        use: { type: 'STRING' },
        floors: NUMBER,
        height: NUMBER,
        built: NUMBER,
      },
    },
  },
};

export interface DistrictGltf {
  json: object;
  /** As 3D Tiles writes a box: the centre, then three half axes. */
  box: number[];
}

/** `publish` gives a URL to the buffer. All districts name the same `windowUrl`, so it is loaded once. */
export function districtGltf(district: District, windowUrl: string, publish: (blob: Blob) => string): DistrictGltf {
  const mesh = new BoxMesh();
  for (const { box, color } of district.ground) mesh.add(box, color, NO_FEATURE);
  district.buildings.forEach(({ boxes, color }, id) => boxes.forEach((box) => mesh.add(box, color, id)));

  const parts: BlobPart[] = [];
  const bufferViews: object[] = [];
  let byteOffset = 0;
  function view(values: ArrayBufferView<ArrayBuffer>): number {
    const { byteLength } = values;
    const padding = -byteLength & 7;
    bufferViews.push({ buffer: 0, byteOffset, byteLength });
    parts.push(values, new Uint8Array(padding));
    byteOffset += byteLength + padding;
    return bufferViews.length - 1;
  }

  function column(name: keyof Building['properties']): object {
    const values = district.buildings.map(({ properties }) => properties[name]);
    if (SCHEMA.classes.building.properties[name] === NUMBER)
      return { values: view(new Float32Array(values as number[])) };
    // The strings are ASCII, so a character is a byte.
    const offsets = [0];
    for (const value of values) offsets.push(offsets[offsets.length - 1] + String(value).length);
    return { values: view(new TextEncoder().encode(values.join(''))), stringOffsets: view(new Uint32Array(offsets)) };
  }

  const count = mesh.ids.length;
  const floats = (values: number[], type: string): object => ({
    bufferView: view(new Float32Array(values)),
    componentType: FLOAT,
    type,
    count,
  });
  const [min, max] = [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map((axis) => Math.fround(pick(...mesh.positions.filter((_, at) => at % 3 === axis)))),
  );
  const accessors = [
    { ...floats(mesh.positions, 'VEC3'), min, max },
    floats(mesh.normals, 'VEC3'),
    floats(mesh.colors, 'VEC3'),
    floats(mesh.coordinates, 'VEC2'),
    floats(mesh.ids, 'SCALAR'),
    {
      bufferView: view(new Uint16Array(mesh.indices)),
      componentType: UNSIGNED_SHORT,
      type: 'SCALAR',
      count: mesh.indices.length,
    },
  ];
  const names = Object.keys(SCHEMA.classes.building.properties) as (keyof Building['properties'])[];
  const featureCount = district.buildings.length;
  const table = {
    class: 'building',
    count: featureCount,
    properties: Object.fromEntries(names.map((name) => [name, column(name)])),
  };
  const primitive = {
    attributes: { POSITION: 0, NORMAL: 1, COLOR_0: 2, TEXCOORD_0: 3, _FEATURE_ID_0: 4 },
    indices: 5,
    material: 0,
    extensions: {
      EXT_mesh_features: { featureIds: [{ featureCount, attribute: 0, propertyTable: 0, nullFeatureId: NO_FEATURE }] },
    },
  };

  const json = {
    asset: { version: '2.0', copyright: 'City: made up' },
    extensionsUsed: ['EXT_mesh_features', 'EXT_structural_metadata'],
    extensions: { EXT_structural_metadata: { schema: SCHEMA, propertyTables: [table] } },
    scenes: [{ nodes: [0] }],
    // glTF has Y up, and the plan has Z up.
    nodes: [{ mesh: 0, rotation: [-Math.SQRT1_2, 0, 0, Math.SQRT1_2] }],
    meshes: [{ primitives: [primitive] }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 }, metallicFactor: 0, roughnessFactor: 0.85 } }],
    textures: [{ source: 0 }],
    images: [{ uri: windowUrl }],
    accessors,
    bufferViews,
    buffers: [{ uri: publish(new Blob(parts)), byteLength: byteOffset }],
  };
  const [x, y, z] = max.map((high, axis) => (high - min[axis]) / 2);
  return { json, box: [min[0] + x, min[1] + y, min[2] + z, x, 0, 0, 0, y, 0, 0, 0, z] };
}

class BoxMesh {
  readonly positions: number[] = [];
  readonly normals: number[] = [];
  readonly colors: number[] = [];
  readonly coordinates: number[] = [];
  readonly ids: number[] = [];
  readonly indices: number[] = [];

  /** Four walls and a roof. Coordinates of (0, 0) fall on the plain corner of the window's texture. */
  add({ x, y, width, depth, bottom, top }: Box, color: number[], id: number): void {
    const corners = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(([east, north]) => [x + (east * width) / 2, y + (north * depth) / 2]);
    const hasWindows = id !== NO_FEATURE;
    corners.forEach((from, side) => {
      const to = corners[(side + 1) % 4];
      const length = side % 2 ? depth : width;
      const outward = [(to[1] - from[1]) / length, (from[0] - to[0]) / length, 0];
      const windows = hasWindows ? [Math.round(length / WINDOW_WIDTH), (top - bottom) / FLOOR_HEIGHT] : [0, 0];
      this.addQuad(
        [
          [...from, bottom],
          [...to, bottom],
          [...to, top],
          [...from, top],
        ],
        outward,
        windows,
        color,
        id,
      );
    });
    this.addQuad(
      corners.map((corner) => [...corner, top]),
      [0, 0, 1],
      [0, 0],
      color,
      id,
    );
  }

  private addQuad(corners: number[][], normal: number[], [across, up]: number[], color: number[], id: number): void {
    this.indices.push(...[0, 1, 2, 0, 2, 3].map((corner) => this.ids.length + corner));
    this.coordinates.push(0, up, across, up, across, 0, 0, 0);
    for (const corner of corners) {
      this.positions.push(...corner);
      this.normals.push(...normal);
      this.colors.push(...color);
      this.ids.push(id);
    }
  }
}
