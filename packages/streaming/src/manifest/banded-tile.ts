import {
  distanceToSceneBox,
  keepingRadius,
  levelAt,
  loadingRadius,
  type Gate,
  type ManifestTile,
} from '@globe-tiles/core/internal';
import { FormLoad } from './form-load';
import type { FormStore } from './form-store';
import type { Pressure } from './pressure';
import type { Survey } from './survey';

/** Which form a tile shows, and for how long it keeps the others. A frame calls these methods in order. */
export class BandedTile {
  /** By level. */
  readonly forms: readonly FormLoad[];
  distance = Infinity;
  /** It is within one of its bands. */
  isInRange = false;
  gate: Gate | undefined;
  /** Metres within which a full budget takes nothing from it. */
  guard = 0;
  /** What its distance asks for, of the forms that can be had. */
  due: FormLoad | undefined;
  /** The same, or a coarser one or none where the budget is full. */
  target: FormLoad | undefined;
  isShed = false;
  /** What its forms were last told. */
  wasShed = false;
  /** What this frame is to show. */
  next: FormLoad | undefined;
  shown: FormLoad | undefined;
  /** Its full content stays in memory, shown or not. */
  keepsFull = false;
  /** When time alone will next change something. */
  wakeAt = Infinity;
  /** Its target is ready, and waits only because it has just switched. */
  isDwelling = false;
  /** It holds and loads nothing but what it shows, and has no timer. */
  isQuiet = true;
  /** The last search that found it. */
  foundIn = -1;
  /** Its row among the sleepers. */
  slot = -1;

  private level = 0;
  /** Since when it has been beyond its unload radius, and beyond all its bands. `Infinity` while it is within. */
  private leftAt = -Infinity;
  private lostAt = -Infinity;
  private switchedAt = -Infinity;

  constructor(
    readonly tile: ManifestTile,
    store: FormStore,
  ) {
    this.forms = tile.paths.map((_, level) => new FormLoad(tile, level, store));
  }

  /** The form of its band, if that is being retried while another stands in. */
  get retried(): FormLoad | undefined {
    const form = this.forms[this.level];
    return form.isOverdue && this.isInRange ? form : undefined;
  }

  get isShutOut(): boolean {
    return this.gate === 'interior' || this.gate === 'floor';
  }

  locate(survey: Survey): void {
    const { tile } = this;
    const { settings, now } = survey;
    const distance = (this.distance = distanceToSceneBox(tile.box, survey.eyes));
    this.level = levelAt(tile, distance, this.level, settings.hysteresis);
    this.guard = Math.max(settings.guardDistance, tile.streamingRadius);
    this.isInRange = distance < Infinity && distance <= keepingRadius(tile, survey.queryRadius, settings.hysteresis);
    this.leftAt = distance <= tile.unloadRadius ? Infinity : Math.min(this.leftAt, now);
    this.lostAt = this.isInRange ? Infinity : Math.min(this.lostAt, now);
    this.gate = this.isInRange ? survey.gates.closedTo(tile) : undefined;
    this.target = this.due = this.isInRange ? this.formFor(survey) : undefined;
    if (this.isShutOut) this.target = undefined;
    this.isShed = false;
  }

  /** The two distances, on either side of its own, between which `locate` would find nothing new. */
  boundariesAround({ queryRadius, settings }: Survey): [number, number] {
    const { tile, distance } = this;
    const around: [number, number] = [-1, Infinity];
    narrow(around, distance, tile.prefetchRadius);
    narrow(around, distance, tile.unloadRadius);
    narrow(around, distance, loadingRadius(tile, 1, queryRadius));
    narrow(around, distance, keepingRadius(tile, queryRadius, settings.hysteresis));
    for (let level = 1; level < tile.switchDistances.length; level++) {
      narrow(around, distance, tile.switchDistances[level]);
      narrow(around, distance, tile.switchDistances[level] * settings.hysteresis);
    }
    return around;
  }

  /** Bytes times metres past the guard: far and large geometry is the first to go. */
  burdenOf(form: FormLoad): number {
    return this.distance > this.guard ? form.expectedCost.bytes * (this.distance - this.guard) : 0;
  }

  /** It may be called again, with another pressure. */
  aim(pressure: Pressure, survey: Survey): void {
    this.isShed = this.distance > this.guard * pressure.shedBeyond;
    let form = this.isShutOut ? undefined : this.due;
    while (form && (this.burdenOf(form) > pressure.maxBurden || !this.canHave(form, survey))) {
      form = this.forms.at(form.level + 1);
    }
    this.target = form;
  }

  /** Sets `next`, `keepsFull` and `wakeAt`. */
  decide(survey: Survey): void {
    const { now, settings } = survey;
    const { target, shown } = this;
    const [full] = this.forms;
    const fullEndsAt = this.endOf(full, survey);
    this.keepsFull = full.payload !== undefined && now < fullEndsAt;
    this.wakeAt = now < fullEndsAt && (this.keepsFull || full.isUnderWay) ? fullEndsAt : Infinity;
    this.isDwelling = false;
    this.next = shown;

    if (target?.payload && target !== shown && (target.isComplete || !shown)) {
      const switchesAt = shown ? this.switchedAt + settings.minSwitchInterval : now;
      this.isDwelling = now < switchesAt;
      if (this.isDwelling) this.wakeAt = Math.min(this.wakeAt, switchesAt);
      else this.next = target;
    } else if (shown && !target) {
      const endsAt = this.endOf(shown, survey);
      if (now < endsAt) this.wakeAt = Math.min(this.wakeAt, endsAt);
      else this.next = undefined;
    }
    if (!this.next && (target || this.isShutOut)) this.next = this.standIn();
  }

  /** Whether a load that has started, and is not the target, goes on. It sets a timer for the end of its grace. */
  isInGrace(form: FormLoad, survey: Survey): boolean {
    const endsAt = this.endOf(form, survey);
    if (!form.isUnderWay || survey.now >= endsAt || this.distance > this.cutOff(survey)) return false;
    if (form.level > 0 && this.target) return false;
    this.wakeAt = Math.min(this.wakeAt, endsAt);
    return true;
  }

  /** Keeps the forms that it has a use for, leaves the others to the cache, and frees those whose time is up. */
  hold(survey: Survey): void {
    this.wasShed = this.isShed;
    const hasLeft = survey.now >= this.lostAt + survey.settings.gracePeriod && this.forms.some(({ isKept }) => isKept);
    for (const form of this.forms) {
      if (!form.payload) continue;
      const isKept =
        form === this.target || form === this.next || form === this.shown || (form.level === 0 && this.keepsFull);
      const isOver = (form.isKept || hasLeft) && survey.now >= this.endOf(form, survey);
      if (!isKept && isOver) form.retire();
      else form.keep(isKept);
      if (isKept) form.shedTextures(this.isShed);
    }
  }

  /** The old form leaves in the frame in which the new one comes. */
  commit(now: number): void {
    const { shown, next } = this;
    if (next === shown) return;
    if (shown && next) this.switchedAt = now;
    this.shown = next;
    shown?.payload?.hide();
    next?.payload?.show();
  }

  /** Call after `commit`. */
  noteQuiet(): void {
    this.isQuiet = this.wakeAt === Infinity && !this.retried;
    for (const form of this.forms) {
      if (form.isUnderWay || (form === this.shown ? form.isLarge : form.isKept)) this.isQuiet = false;
    }
  }

  /** Shows and keeps nothing, with no grace. What it had goes to the cache. */
  suspend(now: number): void {
    this.next = undefined;
    this.commit(now);
    for (const form of this.forms) form.keep(false);
    this.isQuiet = true;
  }

  private endOf(form: FormLoad, { settings }: Survey): number {
    if (form.level > 0) return this.lostAt + settings.gracePeriod;
    const residenceEnd = form.isKept ? form.residentSince + settings.minResidence : -Infinity;
    return Math.max(this.leftAt + settings.gracePeriod, residenceEnd);
  }

  /** Beyond this, loads end with no grace. Only a shared bucket with no limit reaches past the query radius. */
  private cutOff({ queryRadius }: Survey): number {
    return Math.max(queryRadius, this.tile.unloadRadius);
  }

  /** The form of its band or, if that cannot be had, the nearest coarser one, and then the nearest finer. */
  private formFor(survey: Survey): FormLoad | undefined {
    const { forms } = this;
    for (let level = this.level; level < forms.length; level++)
      if (this.canHave(forms[level], survey)) return forms[level];
    for (let level = this.level - 1; level >= 0; level--) if (this.canHave(forms[level], survey)) return forms[level];
    return undefined;
  }

  private canHave(form: FormLoad, survey: Survey): boolean {
    if (form.payload) return form.level > 0 || form === this.shown || this.distance <= this.tile.unloadRadius;
    if (form.hasFailed) return false;
    if (this.distance <= loadingRadius(this.tile, form.level, survey.queryRadius)) return true;
    return form.isUnderWay && this.distance <= (form.level > 0 ? this.cutOff(survey) : this.tile.unloadRadius);
  }

  /** Whatever is in memory is better than nothing, and the nearer to the band the better. */
  private standIn(): FormLoad | undefined {
    let best: FormLoad | undefined;
    for (const form of this.forms) {
      if (!form.payload || (form.level === 0 && !this.keepsFull)) continue;
      if (!best || Math.abs(form.level - this.level) < Math.abs(best.level - this.level)) best = form;
    }
    return best;
  }
}

/** A distance that is on a boundary has no room on either side. */
function narrow(around: [number, number], distance: number, boundary: number): void {
  if (boundary <= distance && boundary > around[0]) around[0] = boundary;
  if (boundary >= distance && boundary < around[1]) around[1] = boundary;
}
