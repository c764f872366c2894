import { buffersIn } from '@globe-tiles/streaming/internal';
import { Box3, type Texture } from 'three';
import type { Renderer } from '../gpu/renderer';
import type { Drawable, Part } from './part';
import { gpuBytesOf, texturesOf } from './textures';
import type { ContentPiece } from './tile-content';

const uploaded = new WeakSet<Texture>();

export function uploadTextures(textures: Texture[], renderer: Renderer): void {
  for (const texture of textures) {
    renderer.initTexture(texture);
    uploaded.add(texture);
  }
}

export function sizeOf(arrays: unknown): number {
  return [...buffersIn(arrays)].reduce((sum, { byteLength }) => sum + byteLength, 0);
}

export class Piece implements ContentPiece {
  readonly gpuBytes: number;
  readonly triangles: number;
  isShown = true;
  private knownBounds: Box3 | undefined;

  constructor(private readonly parts: Part[]) {
    this.gpuBytes = parts.reduce((sum, part) => sum + part.instanceBytes, sizeOf(parts.map((part) => part.gpuArrays)));
    this.triangles = parts.reduce((sum, part) => sum + (part.shape.corners === 3 ? part.drawnCount : 0), 0);
  }

  get bounds(): Box3 {
    return (this.knownBounds ??= this.parts.reduce((box, part) => box.union(part.bounds), new Box3()));
  }

  get objects(): Drawable[] {
    return this.parts.flatMap((part) => part.objects);
  }

  get uploadBytes(): number {
    return this.textures.reduce((sum, map) => sum + (uploaded.has(map) ? 0 : gpuBytesOf(map)), this.gpuBytes);
  }

  show(renderer?: Renderer): void {
    if (renderer) uploadTextures(this.textures, renderer);
    this.setShown(true);
  }

  hide(): void {
    if (this.isShown) for (const part of this.parts) part.freeBuffers();
    this.setShown(false);
  }

  private get textures(): Texture[] {
    return texturesOf(this.parts.map((part) => part.material));
  }

  private setShown(isShown: boolean): void {
    if (isShown === this.isShown) return;
    this.isShown = isShown;
    for (const part of this.parts) part.setShown(isShown);
  }
}

/** Parts that share a buffer are one piece, since freeing either would take it from the other. */
export function piecesOf(parts: Part[]): Piece[] {
  const users = new Map<ArrayBuffer, Part[]>();
  for (const part of parts) {
    for (const buffer of buffersIn(part.gpuArrays)) {
      if (!users.get(buffer)?.push(part)) users.set(buffer, [part]);
    }
  }
  const left = new Set(parts);
  const pieces: Piece[] = [];
  for (const first of left) {
    const group = new Set([first]);
    for (const part of group) {
      left.delete(part);
      for (const buffer of buffersIn(part.gpuArrays)) {
        for (const other of users.get(buffer) ?? []) group.add(other);
        users.delete(buffer);
      }
    }
    pieces.push(new Piece([...group]));
  }
  return pieces;
}
