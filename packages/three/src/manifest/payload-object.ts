import { boundsOfSceneBox, sceneBoxAt, type SceneBox } from '@globe-tiles/core/internal';
import type { FetchedPayload, FormKind, Payload, PayloadPiece } from '@globe-tiles/streaming/internal';
import type { BufferGeometry, Mesh } from 'three';
import type { ContentPiece, TileContent } from '../content/tile-content';
import { levelColor } from '../debug/level-color';
import type { Renderer } from '../gpu/renderer';
import { ContentObject } from '../layers/content-object';
import type { ManifestScene } from './manifest-scene';

/** Full content is green, LOD levels start at violet, and an HLOD is red however many levels come before it. */
const colorLevelOf = (level: number, kind: FormKind): number => (kind === 'hlod' ? 0 : level + 1);

/** One form of a tile, as three.js objects. */
export class PayloadObject extends ContentObject implements Payload {
  readonly id: string;
  readonly pieces: readonly PayloadPiece[];
  /** For the debug views. */
  readonly tile: { level: number; bounds: ReturnType<typeof boundsOfSceneBox> };

  private readonly level: number;
  private readonly kind: FormKind;
  private isPrepared = false;
  /** How much of each geometry is drawn once it has warmed. */
  private readonly drawCounts = new Map<BufferGeometry, number>();

  constructor(
    content: TileContent,
    { url, tile, level, kind }: FetchedPayload,
    private readonly scene: ManifestScene,
  ) {
    super(content, url);
    this.id = tile.id;
    this.level = level;
    this.kind = kind;
    this.tile = { level: colorLevelOf(level, kind), bounds: boundsOfSceneBox(tile.box) };
    this.pieces = content.pieces.map((piece) => new ScenePiece(piece, () => scene.host.renderer()));
  }

  get sheddableBytes(): number {
    return this.content.sheddableBytes;
  }

  shedTextures(isShed: boolean): Promise<void> {
    return this.content.shedTextures(isShed);
  }

  prepare(): void {
    const renderer = this.scene.host.renderer();
    this.isPrepared = true;
    this.followLayer();
    this.announce('tile-load');
    // The pieces of a large tile bring their own textures.
    const isWhole = this.pieces.every(({ isShown }) => isShown);
    if (renderer && isWhole) this.scene.guard(this, () => this.content.upload(renderer));
  }

  /** A renderer uploads only the geometry that it draws, so this has it draw none of each. */
  warm(): void {
    if (this.holder.parent) return;
    this.holder.traverse((object) => {
      const { geometry } = object as Partial<Mesh>;
      if (!geometry || this.drawCounts.has(geometry)) return;
      this.drawCounts.set(geometry, geometry.drawRange.count);
      geometry.drawRange.count = 0;
    });
    this.attachTo(this.scene.root);
  }

  show(): void {
    this.endWarming();
    this.followLayer();
    this.scene.shown.add(this);
    this.attachTo(this.scene.root);
  }

  hide(): void {
    this.endWarming();
    this.scene.shown.delete(this);
    this.holder.removeFromParent();
  }

  noteProgress(progress: number): void {
    this.announce('tile-progress', { progress });
  }

  dispose(): void {
    this.hide();
    if (this.isPrepared) this.announce('tile-unload');
    this.content.dispose();
  }

  followLayer(): void {
    const { layer, host, isTinted } = this.scene;
    this.takeLook(layer, host.isLit, isTinted ? levelColor(this.tile.level) : undefined);
  }

  private endWarming(): void {
    for (const [geometry, count] of this.drawCounts) geometry.drawRange.count = count;
    this.drawCounts.clear();
  }

  private announce(type: 'tile-load' | 'tile-unload' | 'tile-progress', more?: { progress: number }): void {
    const { content, url, id, level, kind, scene } = this;
    const event = { type, object: content.object, url, id, level, form: kind, ...more };
    scene.guard(this, () => scene.layer.dispatchEvent(event as never));
  }
}

class ScenePiece implements PayloadPiece {
  readonly gpuBytes: number;
  readonly triangles: number;
  private knownBox: SceneBox | undefined;

  constructor(
    private readonly piece: ContentPiece,
    private readonly renderer: () => Renderer | undefined,
  ) {
    this.gpuBytes = piece.gpuBytes;
    this.triangles = piece.triangles;
  }

  get box(): SceneBox {
    return (this.knownBox ??= sceneBoxAt([...this.piece.bounds.min, ...this.piece.bounds.max]));
  }

  get uploadBytes(): number {
    return this.piece.uploadBytes;
  }

  get isShown(): boolean {
    return this.piece.isShown;
  }

  show(): void {
    this.piece.show(this.renderer());
  }

  hide(): void {
    this.piece.hide();
  }
}
