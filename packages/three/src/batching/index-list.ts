import { BufferAttribute } from 'three';
import { markChanged } from './changed-ranges';
import type { Passenger } from './passenger';

/** The triangles of the meshes that one draw shows, with no gaps between them. */
export class IndexList {
  readonly attribute: BufferAttribute;
  count = 0;
  /** In the order of their indices. */
  private readonly listed: Passenger[] = [];

  constructor(capacity: number) {
    this.attribute = new BufferAttribute(new Uint16Array(capacity), 1);
  }

  add(passenger: Passenger, firstVertex: number): void {
    const { array } = this.attribute;
    const { count } = this;
    const { indexCount, indices } = passenger;
    for (let at = 0; at < indexCount; at++) array[count + at] = firstVertex + (indices ? indices[at] : at);
    markChanged(this.attribute, count, indexCount);
    this.listed.push(passenger);
    this.count += indexCount;
  }

  remove(passenger: Passenger): void {
    const { listed, attribute } = this;
    let [place, start] = [0, 0];
    while (listed[place] !== passenger) start += listed[place++].indexCount;
    listed.splice(place, 1);
    attribute.array.copyWithin(start, start + passenger.indexCount, this.count);
    this.count -= passenger.indexCount;
    markChanged(attribute, start, this.count - start);
  }
}
