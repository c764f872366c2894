import type { GlobeStats } from '../frame/stats';
import type { FormLoad } from './form-load';
import type { ManifestPlan } from './manifest-plan';

export interface ManifestCounts {
  tiles: number;
  triangles: number;
  points: number;
  full: number;
  lod: number;
  hlod: number;
  pendingMeshes: number;
  heldBack: { frustum: number; interior: number; floor: number; budget: number };
}

/** Counts all that is in the scene, and what is held back from it. */
export function countManifest(plan: ManifestPlan | undefined): ManifestCounts {
  const heldBack = { frustum: 0, interior: 0, floor: 0, budget: 0 };
  const pendingMeshes = plan?.meshes.waiting ?? 0;
  const counts = { tiles: 0, triangles: 0, points: 0, full: 0, lod: 0, hlod: 0, pendingMeshes, heldBack };
  for (const { shown, due, target, gate, isShutOut } of plan?.nearby.tiles ?? []) {
    if (due && due !== shown) {
      if (due !== target && !isShutOut) heldBack.budget++;
      else if (gate && due.state === 'idle') heldBack[gate]++;
    }
    if (!shown) continue;
    counts.tiles++;
    counts[shown.kind]++;
    counts.triangles += trianglesOf(shown);
    counts.points += shown.payload?.points ?? 0;
  }
  return counts;
}

/** The globe counts what is in sight, as its caps on tiles and triangles do. */
export function measureManifest({ nearby }: ManifestPlan, stats: GlobeStats): void {
  for (const { shown, target, gate } of nearby.tiles) {
    if (gate === 'frustum') continue;
    if (target) stats.wanted++;
    if (!shown) continue;
    stats.drawn++;
    if (target && shown !== target) stats.standingIn++;
    stats.triangles += trianglesOf(shown);
  }
}

function trianglesOf({ payload, isLarge }: FormLoad): number {
  if (!payload || !isLarge) return payload?.triangles ?? 0;
  return payload.pieces.reduce((sum, { isShown, triangles }) => sum + (isShown ? triangles : 0), 0);
}
