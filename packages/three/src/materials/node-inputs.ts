import { GlobeTilesError } from '@globe-tiles/core';
import { systemClock } from '@globe-tiles/streaming/internal';
import { Vector3 } from 'three';
import { atan, int, ivec2, positionLocal, select, texture, textureLoad, uniform, varying, vec2, vec3 } from 'three/tsl';
import type { Node, TextureNode } from 'three/webgpu';
import { GroundTable } from '../surface/ground-table';
import { GroundTexel, TileTexel } from '../surface/table-layout';
import { MASK_SIZE } from '../surface/water-masks';
import { decodeNormal, decodeVertex } from './node-position';
import { CLOCK_PERIOD, WRAP_LENGTH, type TerrainInputs } from './terrain-material';

/** The inputs of one application's material, and the values behind them. */
export class NodeInputs {
  readonly table = new GroundTable();
  readonly ground: TerrainInputs;
  private clockRange = 0;

  private readonly rows = textureLoad(this.table.table.texture);
  private readonly masks = texture(this.table.masks.texture);
  private readonly slotsPerLayer = uniform(1);
  private readonly wrappedAnchor = uniform(new Vector3());
  private readonly seconds = uniform(0);

  constructor(tiles: TextureNode, color: Node<'vec3'>) {
    const { table } = this;
    const { inTile, row } = decodeVertex();
    const extent = tiles.load(ivec2(TileTexel.extent, int(row)));
    const middleHeight = tiles.load(ivec2(TileTexel.curve, int(row))).y;
    const facts = this.rows.load(ivec2(GroundTexel.facts, int(row)));
    const toMask = this.rows.load(ivec2(GroundTexel.toMask, int(row)));
    const place = varying(vec3(facts.xy, middleHeight).add(inTile.sub(0.5).mul(vec3(extent.xy.degrees(), extent.z))));
    const angles = place.xy.radians();
    const up = vec3(vec2(angles.x.cos(), angles.x.sin()).mul(angles.y.cos()), angles.y.sin());
    const normal = varying(decodeNormal());
    const water = this.waterAt(varying(inTile.xy.mul(toMask.xy).add(toMask.zw)), varying(facts.zw));
    this.ground = {
      color,
      up,
      lon: place.x,
      lat: place.y,
      height: place.z,
      slope: atan(normal.cross(up).length(), normal.dot(up)).degrees(),
      wrappedPosition: positionLocal.add(this.wrappedAnchor),
      get water() {
        table.hasMasks = true;
        return water;
      },
      waterClock: (range) => {
        if (!(range > 0)) throw new GlobeTilesError('invalid-argument', `range must be above 0, but is ${range}.`);
        this.clockRange = Math.max(this.clockRange, range);
        return this.seconds;
      },
    };
  }

  /** Call before each render. Returns whether the next frame will differ. */
  update(anchor: Vector3): boolean {
    const { table, masks } = this.table;
    this.rows.value = table.texture;
    this.masks.value = masks.texture;
    this.slotsPerLayer.value = masks.slotsPerLayer;
    this.wrappedAnchor.value.set(anchor.x % WRAP_LENGTH, anchor.y % WRAP_LENGTH, anchor.z % WRAP_LENGTH);
    this.seconds.value = systemClock.now() % CLOCK_PERIOD;
    return this.table.hasWaterWithin(this.clockRange, anchor);
  }

  /** `mask` is the slot, and the share of water that stands in where there is none. */
  private waterAt(at: Node<'vec2'>, mask: Node<'vec2'>): Node<'float'> {
    const slot = mask.x.round();
    const layer = slot.max(0).add(0.5).div(this.slotsPerLayer).floor();
    const inMask = vec2(at.x, at.y.oneMinus()).clamp(0.5 / MASK_SIZE, 1 - 0.5 / MASK_SIZE);
    const down = inMask.y.add(slot).div(this.slotsPerLayer).sub(layer);
    const sample = this.masks.sample(vec2(inMask.x, down)).depth(int(layer)).level(int(0)).r;
    return select(slot.lessThan(0), mask.y, sample);
  }
}
