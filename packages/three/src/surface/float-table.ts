import { DataTexture, FloatType, RGBAFormat } from 'three';

/** A texture of rows of floats, which is sent to the GPU only when a value has changed. */
export class FloatTable {
  readonly texture: DataTexture;
  readonly #values: Float32Array;
  #hasChanged = false;
  readonly #texelsPerRow: number;

  constructor(
    texelsPerRow: number,
    readonly rows: number,
  ) {
    this.#texelsPerRow = texelsPerRow;
    this.#values = new Float32Array(4 * texelsPerRow * rows);
    this.texture = new DataTexture(this.#values, texelsPerRow, rows, RGBAFormat, FloatType);
    this.texture.needsUpdate = true;
  }

  get bytes(): number {
    return this.#values.byteLength;
  }

  set(row: number, texel: number, x: number, y: number, z: number, w: number): void {
    const values = this.#values;
    const at = 4 * (row * this.#texelsPerRow + texel);
    this.#hasChanged ||=
      values[at] !== Math.fround(x) ||
      values[at + 1] !== Math.fround(y) ||
      values[at + 2] !== Math.fround(z) ||
      values[at + 3] !== Math.fround(w);
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + 3] = w;
  }

  flush(): void {
    if (this.#hasChanged) this.texture.needsUpdate = true;
    this.#hasChanged = false;
  }
}
