import type { ManifestTile } from '@globe-tiles/core/internal';
import { CostEstimates, type ContentCost } from '../tileset/cost-estimates';
import type { FormKind } from './manifest-target';

export interface FormCost extends ContentCost {
  /** The part of `bytes` that shedding its textures saves. */
  sheddableBytes?: number;
}

/** A CPU and a GPU copy of vertices that were stored compressed, at about a vertex to a triangle. */
const FIRST_GUESS = { fileBytes: 40, bytes: 120, triangles: 1 };

/** Guesses what a form that has never loaded will cost: full content by its file's size, the rest by their like. */
export class FormCosts {
  private readonly proxies = new CostEstimates();
  private readonly full = { ...FIRST_GUESS };
  private readonly guess: FormCost = { bytes: 0, triangles: 0 };

  /** The answer holds until the next question. */
  of(tile: ManifestTile, level: number, kind: FormKind): FormCost {
    const { full, guess } = this;
    if (!isSized(tile, kind)) return this.proxies.at(groupOf(level, kind));
    guess.bytes = (full.bytes * tile.fileBytes) / full.fileBytes;
    guess.triangles = (full.triangles * tile.fileBytes) / full.fileBytes;
    return guess;
  }

  learn(tile: ManifestTile, level: number, kind: FormKind, cost: ContentCost): void {
    if (!isSized(tile, kind)) return this.proxies.learn(groupOf(level, kind), cost);
    this.full.fileBytes += tile.fileBytes;
    this.full.bytes += cost.bytes;
    this.full.triangles += cost.triangles;
  }
}

function isSized({ fileBytes }: ManifestTile, kind: FormKind): boolean {
  return kind === 'full' && fileBytes > 0;
}

/** HLODs are alike however many LOD levels come before them. */
function groupOf(level: number, kind: FormKind): number {
  return kind === 'hlod' ? 0 : level + 1;
}
