import { noDemand, type Demand } from '../frame/tile-stream';
import { Priority } from '../scheduling/load';
import type { BandedTile } from './banded-tile';
import { fitExtraBytes, thinStandIns } from './extras';
import type { FormLoad } from './form-load';
import type { FormStore } from './form-store';
import { wishInOrder } from './load-order';
import { MeshTier } from './mesh-tier';
import { NearbyTiles } from './nearby-tiles';
import { Pressure } from './pressure';
import type { Survey } from './survey';

/** A part of the headroom that the budget leaves above each demand, for stand-ins. */
const HEADROOM_SHARE = 0.1;

/** What the tiles of one manifest want, load and show. */
export class ManifestPlan {
  readonly nearby: NearbyTiles;
  readonly meshes = new MeshTier();
  survey: Survey | undefined;
  /** When a frame is next needed though nothing moves or arrives. */
  wakeAt = Infinity;
  /** The picture is not final, though no load is awaited. */
  isDwelling = false;

  /** The tiles that have more to do in this frame than stay as they are. */
  private readonly busy: BandedTile[] = [];
  private demand = noDemand();
  private pressure: Pressure | undefined;
  private heaviestBurden: number | undefined;

  constructor(readonly store: FormStore) {
    this.nearby = new NearbyTiles(store);
  }

  look(survey: Survey): void {
    this.survey = survey;
    this.heaviestBurden = undefined;
    this.nearby.update(survey);
  }

  /** Memory is counted all round, so that turning on the spot never reloads. Tiles and triangles count in sight. */
  select(survey: Survey, errorScale: number): Demand {
    const { nearby } = this;
    if (errorScale > 1) nearby.wakeAll(survey);
    const pressure = (this.pressure = errorScale > 1 ? new Pressure(errorScale, this.findHeaviest) : undefined);
    if (pressure) for (const tile of nearby.awake) tile.aim(pressure, survey);
    let { tiles: count, bytes, triangles } = nearby.sleepers.demand;
    for (const { target, gate, isShed } of nearby.awake) {
      if (!target) continue;
      const cost = target.expectedCost;
      bytes += isShed ? cost.bytes - cost.sheddableBytes : cost.bytes;
      if (gate) continue;
      count++;
      triangles += cost.triangles;
    }
    return (this.demand = { ...noDemand(), tiles: count, bytes, triangles });
  }

  wish(survey: Survey, room: Demand): void {
    const { busy, store } = this;
    const { tiles, awake } = this.nearby;
    busy.length = 0;
    for (const tile of awake) {
      if (survey.cameras.length === 0) tile.suspend(survey.now);
      else if (!this.isAtRest(tile)) busy.push(tile);
    }
    for (const tile of busy) tile.decide(survey);
    const headroom = HEADROOM_SHARE * this.demand.bytes;
    room.bytes -= Math.max(0, fitExtraBytes(busy, Math.max(0, room.bytes) + headroom) - headroom);

    const needed: FormLoad[] = [];
    const spare: FormLoad[] = [];
    for (const tile of busy) {
      this.listLoads(tile, survey, room, needed, spare);
      tile.hold(survey);
    }
    if (needed.length > 0) wishInOrder(needed, Priority.onScreen, tiles, survey, store);
    if (spare.length > 0) wishInOrder(spare, Priority.prefetch, tiles, survey, store);
    if (store.teardowns.bytes > room.bytes) store.teardowns.hurry(room.bytes);
    room.bytes -= store.teardowns.bytes;
    this.noteTimers(survey);
  }

  resolve(survey: Survey, allowance: Demand): void {
    const { busy, store } = this;
    const { settings } = store.services;
    if (busy.some(({ next, target }) => next && next !== target)) {
      // With room to spare, an allowance is only a share of that room, and no limit.
      const { pressure } = this;
      this.fitScreen(pressure ? allowance.tiles : settings.maxTiles, 'tiles', () => 1);
      this.fitScreen(
        pressure ? allowance.triangles : settings.maxTriangles,
        'triangles',
        (form) => form.expectedCost.triangles,
      );
    }
    const large: FormLoad[] = [];
    for (const tile of busy) {
      tile.commit(survey.now);
      tile.hold(survey);
      const { shown, target, forms } = tile;
      for (const form of forms) {
        if (!form.payload || !form.isLarge) continue;
        if (form === shown || form === target) large.push(form);
        // What has come into sight meanwhile is not known, so a form that returns is looked over first.
        else form.isComplete = false;
        if (form !== shown) form.payload[form === target ? 'warm' : 'hide']();
      }
      tile.noteQuiet();
    }
    this.meshes.update(large, survey, settings.uploadBudget);
    this.noteTimers(survey);
    if (this.pressure || survey.cameras.length === 0) return;
    for (const tile of this.nearby.awake) if (this.isAtRest(tile)) this.nearby.sleepers.put(tile, survey);
  }

  private listLoads(tile: BandedTile, survey: Survey, room: Demand, needed: FormLoad[], spare: FormLoad[]): void {
    const { target, retried, shown, gate } = tile;
    tile.isQuiet = false;
    for (const form of tile.forms) {
      if (form.payload) continue;
      if (form === target || form === retried) {
        // A coarser form comes even out of sight, as the finer one cannot be freed without it.
        const isRelief = gate === 'frustum' && shown !== undefined && shown.level < form.level;
        if (!gate || isRelief || form.isUnderWay) needed.push(form);
      } else if (tile.isInGrace(form, survey)) {
        spare.push(form);
        room.bytes -= form.expectedBytes;
      } else if (form.level === 0 && this.mayPrefetch(tile) && form.expectedBytes <= room.bytes) {
        spare.push(form);
        room.bytes -= form.expectedBytes;
      }
    }
  }

  /** Most tiles either show what they should, or are empty and behind the camera. */
  private isAtRest(banded: BandedTile): boolean {
    const { shown, target, due, tile } = banded;
    if (!banded.isQuiet || banded.isShed !== banded.wasShed || banded.retried) return false;
    if (tile.isInterior && banded.isInRange) return false;
    if (shown !== target) return shown === undefined && banded.gate === 'frustum' && target?.state === 'idle';
    if (shown !== due) return false;
    return shown?.level === 0 ? banded.distance <= tile.unloadRadius : !this.mayPrefetch(banded);
  }

  private mayPrefetch({ distance, tile, gate, forms }: BandedTile): boolean {
    const isAllowed = this.store.located.allowPrefetch && !this.pressure;
    return isAllowed && !gate && distance <= tile.prefetchRadius && forms[0].state !== 'unavailable';
  }

  private fitScreen(limit: number, measure: keyof Demand, sizeOf: (form: FormLoad) => number): void {
    if (limit === Infinity) return;
    let total = this.nearby.sleepers.demand[measure];
    for (const { next, gate } of this.nearby.awake) if (next && gate !== 'frustum') total += sizeOf(next);
    thinStandIns(this.busy, total - limit, sizeOf);
  }

  /** A plan that is made between frames may find a change, which then needs a frame. */
  private noteTimers({ now }: Survey): void {
    this.wakeAt = this.meshes.wakeAt;
    this.isDwelling = false;
    for (const { next, shown, wakeAt, isDwelling } of this.busy) {
      this.wakeAt = Math.min(this.wakeAt, next === shown ? wakeAt : now);
      this.isDwelling ||= isDwelling;
    }
  }

  private readonly findHeaviest = (): number =>
    (this.heaviestBurden ??= this.nearby.tiles.reduce(
      (most, tile) => (tile.due && !tile.isShutOut ? Math.max(most, tile.burdenOf(tile.due)) : most),
      0,
    ));
}
