import type { ManifestTile } from '@globe-tiles/core/internal';
import { CostEstimates, type ContentCost } from '../tileset/cost-estimates';
import type { FormKind } from './manifest-target';

export interface FormCost extends ContentCost {
  /** The part of `bytes` that shedding its textures saves. */
  sheddableBytes: number;
}

/** A CPU and a GPU copy of vertices that were stored compressed, at about a vertex to a triangle. */
const FIRST_GUESS = { fileBytes: 40, bytes: 120, triangles: 1 };

/** Guesses what a form that has never loaded will cost: full content by its file's size, the rest by their like. */
export class FormCosts {
  /** Changes each time that what is known of a kind has doubled, when guesses that were kept are worth making again. */
  revision = 0;
  private readonly counts = { full: 0, lod: 0, hlod: 0 };
  private readonly proxies = new CostEstimates();
  /** Sums over all that has loaded. */
  private readonly sized = { ...FIRST_GUESS };
  private readonly textured = { full: noTextures(), lod: noTextures(), hlod: noTextures() };
  private readonly guess: FormCost = { bytes: 0, triangles: 0, sheddableBytes: 0 };

  /** The answer holds until the next question. */
  of(tile: ManifestTile, level: number, kind: FormKind): FormCost {
    const { sized, guess } = this;
    const like = isSized(tile, kind) ? sized : this.proxies.at(groupOf(level, kind));
    const scale = like === sized ? tile.fileBytes / sized.fileBytes : 1;
    const textured = this.textured[kind];
    guess.bytes = scale * like.bytes;
    guess.triangles = scale * like.triangles;
    guess.sheddableBytes = (guess.bytes * textured.sheddableBytes) / textured.bytes;
    return guess;
  }

  learn(tile: ManifestTile, level: number, kind: FormKind, cost: FormCost): void {
    if (Number.isInteger(Math.log2(++this.counts[kind]))) this.revision++;
    this.textured[kind].bytes += cost.bytes;
    this.textured[kind].sheddableBytes += cost.sheddableBytes;
    if (!isSized(tile, kind)) return this.proxies.learn(groupOf(level, kind), cost);
    this.sized.fileBytes += tile.fileBytes;
    this.sized.bytes += cost.bytes;
    this.sized.triangles += cost.triangles;
  }
}

function noTextures(): { bytes: number; sheddableBytes: number } {
  return { bytes: 1, sheddableBytes: 0 };
}

function isSized({ fileBytes }: ManifestTile, kind: FormKind): boolean {
  return kind === 'full' && fileBytes > 0;
}

/** HLODs are alike however many LOD levels come before them. */
function groupOf(level: number, kind: FormKind): number {
  return kind === 'hlod' ? 0 : level + 1;
}
