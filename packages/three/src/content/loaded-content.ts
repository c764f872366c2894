import { OBJECT_BYTES } from '@globe-tiles/core/internal';
import { Group, Vector2, type Color, type Intersection, type Texture } from 'three';
import type { Renderer } from '../gpu/renderer';
import { Palette } from './palette';
import type { Part } from './part';
import { piecesOf, sizeOf, uploadTextures, type Piece } from './piece';
import { Rehearsal } from './rehearsal';
import type { Owner, SharedCache } from './shared-cache';
import { imageOf, texturesOf, type TileImage } from './textures';
import type { Feature, FeatureStyle, TileContent } from './tile-content';
import { fadingVariant, selfLitVariant, tintedVariant, type TileMaterial } from './variants';

export class LoadedContent implements TileContent {
  readonly object = new Group();
  readonly triangles: number;
  readonly points: number;
  pieces: Piece[];

  private readonly cpuArrayBytes: number;
  private readonly images: TileImage[];
  private rehearsal: Rehearsal | undefined;
  private styleBytes = 0;
  private isStyled = false;
  private isLit = true;
  private pointSize: number | undefined;
  private tint: Color | undefined;
  private readonly tintedMaterials = new Map<TileMaterial, TileMaterial>();
  private readonly fade = new Vector2(0, 1);
  /** Kept between fades: a renderer drops a shader with the last material that uses it. */
  private readonly fadingMaterials = new Map<TileMaterial, TileMaterial>();

  constructor(
    private parts: Part[],
    readonly copyright: string[],
    /** Holds the tile's own images. */
    private readonly local: SharedCache,
    private readonly owner: Owner,
  ) {
    for (const part of parts) for (const object of part.objects) this.object.add(object);
    this.object.matrixAutoUpdate = false;
    const count = (corners: number): number =>
      parts.reduce((sum, part) => sum + (part.shape.corners === corners ? part.drawnCount : 0), 0);
    this.triangles = count(3);
    this.points = count(1);
    this.pieces = piecesOf(parts);
    this.cpuArrayBytes = sizeOf(parts.map((part) => part.cpuArrays)) + this.object.children.length * OBJECT_BYTES;
    this.images = [...new Set(this.textures.flatMap((texture) => imageOf(texture) ?? []))];
    void this.shedTextures(false);
    owner.onRelease(() => this.free());
  }

  get bytes(): number {
    return this.cpuArrayBytes + this.gpuArrayBytes + 2 * this.styleBytes + this.local.bytes;
  }

  get gpuBytes(): number {
    return this.gpuArrayBytes + this.styleBytes + this.local.gpuBytes;
  }

  get hasOwnMaterials(): boolean {
    return this.parts.every((part) => part.hasOwnMaterials);
  }

  get sheddableBytes(): number {
    return this.images.reduce((sum, { detail }) => sum + (detail?.sheddableBytes ?? 0), 0);
  }

  async shedTextures(isShed: boolean): Promise<void> {
    await Promise.all(this.images.flatMap(({ detail }) => detail?.ask(this.owner, isShed) ?? []));
  }

  setStyle(style: FeatureStyle | undefined): void {
    if (!(style || this.isStyled) || !this.parts.some((part) => part.hasFeatures)) return;
    if (this.isStyled !== Boolean(style)) {
      // Parts can share attributes, so all let go of their buffers together.
      for (const part of this.parts) part.freeBuffers();
      this.freeOwnMaterials();
    }
    this.isStyled = Boolean(style);
    try {
      const palette = style && new Palette(style);
      for (const part of this.parts) part.paint(palette);
    } catch (thrown) {
      this.setStyle(undefined);
      throw thrown;
    }
    this.styleBytes = this.parts.reduce((sum, part) => sum + part.styleBytes, 0);
    this.assignMaterials();
  }

  setPointSize(cssPixels: number): void {
    this.pointSize = cssPixels;
    if (this.points > 0) this.assignMaterials();
  }

  setFade(from: number, to: number): void {
    const wasFading = this.isFading;
    this.fade.set(from, to);
    if (this.isFading === wasFading) return;
    // The application may have changed a material since the last fade.
    if (!wasFading) for (const [source, fading] of this.fadingMaterials) fading.copy(source);
    this.assignMaterials();
  }

  setTint(color: Color | undefined): void {
    if (color && this.tint ? color.equals(this.tint) : color === this.tint) return;
    this.tint = color?.clone();
    this.freeOwnMaterials();
    this.assignMaterials();
  }

  setLit(isLit: boolean): void {
    if (isLit === this.isLit) return;
    this.isLit = isLit;
    this.assignMaterials();
  }

  upload(renderer: Renderer): void {
    uploadTextures(this.textures, renderer);
  }

  rehearse(piece: Piece, renderer: Renderer): void {
    piece.show(renderer);
    this.rehearsal ??= new Rehearsal(this.parts.flatMap((part) => part.objects));
    this.rehearsal.add(piece.objects);
  }

  endRehearsal(): void {
    this.rehearsal?.end();
    this.rehearsal = undefined;
  }

  featureAt(hit: Intersection): Feature | undefined {
    return this.parts
      .find(({ shape }) => shape.geometry === (hit.object as { geometry?: unknown }).geometry)
      ?.featureAt(hit);
  }

  dispose(): void {
    this.owner.release();
  }

  private get gpuArrayBytes(): number {
    let bytes = 0;
    for (const piece of this.pieces) if (piece.isShown) bytes += piece.gpuBytes;
    return bytes;
  }

  private get textures(): Texture[] {
    return texturesOf(this.parts.map((part) => part.material));
  }

  private get isFading(): boolean {
    return this.fade.x > 0 || this.fade.y < 1;
  }

  private assignMaterials(): void {
    const finish = (source: TileMaterial): TileMaterial => {
      const { tint, fade } = this;
      let material = this.isLit ? source : selfLitVariant(source);
      if (tint) material = variantIn(this.tintedMaterials, material, (plain) => tintedVariant(plain, tint));
      if (this.isFading) material = variantIn(this.fadingMaterials, material, (plain) => fadingVariant(plain, fade));
      if (material.isPointsMaterial && this.pointSize !== undefined) material.size = this.pointSize;
      return material;
    };
    for (const part of this.parts) part.assignMaterials(finish);
  }

  private freeOwnMaterials(): void {
    for (const variants of [this.tintedMaterials, this.fadingMaterials]) {
      for (const material of variants.values()) material.dispose();
      variants.clear();
    }
  }

  private free(): void {
    for (const part of this.parts) {
      part.freeBuffers();
      part.paint(undefined);
    }
    this.freeOwnMaterials();
    this.object.removeFromParent().clear();
    this.parts = [];
    this.pieces = [];
    this.images.length = 0;
  }
}

function variantIn(
  variants: Map<TileMaterial, TileMaterial>,
  source: TileMaterial,
  create: (source: TileMaterial) => TileMaterial,
): TileMaterial {
  const variant = variants.get(source) ?? create(source);
  variants.set(source, variant);
  return variant;
}
