// What a tile's file becomes. It is all plain data, made in a worker and handed to the main thread.
import type { BatchTable } from './batch-table';
import type { Json } from './checks';
import type { ClassProperty } from './class-property';
import type { NumberArray } from './components';
import type { Pixels } from './png';
import type { PropertyTable } from './property-table';

export interface DecodedContent {
  models: Model[];
  clouds: PointCloud[];
}

export type FeatureTable = BatchTable | PropertyTable;

/** Gives a feature to each vertex, instance or texel. With no source of ids, each vertex or instance is its own. */
export interface FeatureSet {
  ids?: NumberArray;
  /** The lower-case name of the vertex attribute that holds the ids, which Draco may not have decoded yet. */
  attribute?: string;
  texture?: TextureChannels;
  nullId?: number;
  table?: FeatureTable;
}

/** Bytes that a texture holds for each point of a surface. */
export interface TextureChannels {
  pixels: Pixels;
  channels: number[];
  texCoord: number;
  sampler: Json;
  /** The top two rows of the matrix that moves its coordinates. */
  transform: number[];
}

export interface Features {
  /** The first is the one that is picked and styled. */
  sets: FeatureSet[];
  vertexProperties: { property: ClassProperty; attribute: string }[];
  texelProperties: { property: ClassProperty; texture: TextureChannels }[];
}

export interface PointCloud {
  /** In the tile's frame. Positions are relative to it. */
  center: number[];
  halfSize: number[];
  positions: Float32Array;
  /** Linear RGBA. */
  colors: Uint16Array | undefined;
  /** Linear RGBA, by which `colors` is multiplied. */
  color: number[];
  isTranslucent: boolean;
  normals: Float32Array | undefined;
  features: FeatureSet;
}

/** A glTF, checked and cut down to what is drawn. */
export interface Model {
  /** Sound glTF with no scene. Each buffer view is the whole of one entry of `views`. */
  gltf: { asset: Json; extensionsUsed: string[]; accessors: Json[]; bufferViews: Json[]; materials: Json[] };
  views: Uint8Array<ArrayBuffer>[];
  /** By the index that materials use. */
  textures: ModelTexture[];
  primitives: Primitive[];
  copyright: string[];
}

export interface ModelTexture {
  /** The file's bytes, or its URI relative to the tile. */
  image: Uint8Array | string;
  sampler: Json;
  /** Another URI to try, if there is no file at the first. */
  fallback?: string;
}

export interface Primitive {
  /** Refers to `Model.gltf`. */
  json: { attributes: Record<string, number>; indices?: number; mode: number; material: number; extensions?: Json };
  features: Features;
  placements: Placement[];
}

export interface Placement {
  /** To the tile's frame, column-major. */
  matrix: number[];
  instances?: Instances;
}

export interface Instances {
  /** Relative to the middle of them all, so that f32 is enough. */
  matrices: Float32Array;
  /** How far the farthest lies from that middle. */
  radius: number;
  largestScale: number;
  sets: FeatureSet[];
}
