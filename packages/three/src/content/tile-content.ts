import type { Ellipsoid, GlobeTilesError } from '@globe-tiles/core/internal';
import type { BuiltInContext } from '@globe-tiles/streaming/internal';
import type { Box3, Color, ColorRepresentation, Intersection, Matrix4, Object3D } from 'three';
import type { Renderer } from '../gpu/renderer';

/** One thing in a tile, such as a building, a tree or a point. */
export interface Feature {
  /** Unique within its tile only. It is −1 on a surface that has properties but belongs to no feature. */
  readonly id: number;
  readonly properties: Readonly<Record<string, unknown>>;
}

/** How one feature is drawn. What is left out stays as the file has it. */
export interface FeatureLook {
  /** Takes the place of the feature's own colour, and tints its texture. */
  color?: ColorRepresentation;
  /** A feature that is not shown casts no shadow and is not hit by rays. */
  show?: boolean;
}

/** Called for each feature when its tile loads, and again whenever the style is set. */
export type FeatureStyle = (feature: Feature) => FeatureLook | undefined;

/** What a layer lends to its loader. */
export interface ContentHost {
  context: BuiltInContext;
  renderer(): Renderer | undefined;
  ellipsoid: Ellipsoid;
}

export interface ContentFile {
  url: string;
  /** Already inflated. They are left unchanged. */
  bytes: Uint8Array;
  upAxis: 'X' | 'Y' | 'Z';
  /** Makes absolute a URI that the file refers to. */
  resolveUrl(uri: string): string;
  /** Tells east, north and up for instances that ask for them. */
  ecefFromTile: Matrix4;
  /** Only payloads are batched. */
  batchCell?: number;
}

/** What a manifest's layer lends to its loader. */
export interface PayloadHost extends ContentHost {
  /** Told once of each texture that a payload goes without. */
  reportError(error: GlobeTilesError): void;
  /** Textures have changed in detail, so the picture and the sizes in bytes have too. */
  invalidate(): void;
}

/** A glTF, glb or `.untold` file of a manifest. It keeps its own axes: Y is up. */
export interface PayloadFile {
  url: string;
  /** They are left unchanged. */
  bytes: Uint8Array;
  /** Static meshes that share a material, within a cube with sides this long, become one draw. Left out, none do. */
  batchCell?: number;
}

/** Meshes of a tile that go to the GPU, and leave it, together. Each piece starts out shown. */
export interface ContentPiece {
  /** In the frame of `TileContent.object`. */
  readonly bounds: Box3;
  /** Of its geometry. The tile counts them only while the piece is shown. */
  readonly gpuBytes: number;
  /** What showing it costs a frame: its geometry, and those of its textures that are not on the GPU yet. */
  readonly uploadBytes: number;
  readonly triangles: number;
  readonly isShown: boolean;
  /** Its textures go to the GPU now, if there is a renderer, and its geometry when it is next drawn. */
  show(renderer?: Renderer): void;
  /** Frees its geometry from the GPU. It is then neither drawn nor hit by rays. */
  hide(): void;
}

export interface TileContent {
  /** In the tile's frame, with the centre and the up axis already in its matrices. */
  readonly object: Object3D;
  /** CPU and GPU copies together, less what tiles share. It grows while a style is set. */
  readonly bytes: number;
  readonly gpuBytes: number;
  /** Instances multiplied. */
  readonly triangles: number;
  readonly points: number;
  readonly copyright: string[];
  /** False once the application has given any of its objects another material. */
  readonly hasOwnMaterials: boolean;
  /** Between them they hold all that it draws. */
  readonly pieces: readonly ContentPiece[];
  /** How many bytes lie between its textures shed and whole, shared ones included. It is 0 except in a payload. */
  readonly sheddableBytes: number;
  /**
   * True takes its textures down to a quarter of their width and height, and false restores them. One that tiles
   * share is shed only while they all ask for that. Sizes in bytes have followed when this resolves. It never rejects.
   */
  shedTextures(isShed: boolean): Promise<void>;
  setStyle(style: FeatureStyle | undefined): void;
  setPointSize(cssPixels: number): void;
  /** Keeps the pixels whose screen-door threshold is in [from, to). From 0 to 1 is opaque, and costs nothing. */
  setFade(from: number, to: number): void;
  /** Colours all of it, for a debug view, and leaves the style alone. */
  setTint(color: Color | undefined): void;
  /** False says that the scene has no lights, so lit materials are to shade themselves. */
  setLit(isLit: boolean): void;
  /** Sends its textures to the GPU now, and not in its first draw. */
  upload(renderer: Renderer): void;
  /** Until `endRehearsal`, a render draws nothing of the tile, but takes to the GPU each piece that is given here. */
  rehearse(piece: ContentPiece, renderer: Renderer): void;
  endRehearsal(): void;
  featureAt(hit: Intersection): Feature | undefined;
  dispose(): void;
}
