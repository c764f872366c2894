import { DataArrayTexture, DataTexture, FloatType } from 'three';

/** A texture of rows of floats, which is sent to the GPU only when a value has changed. */
export class FloatTable {
  readonly texture: DataTexture | DataArrayTexture;
  readonly #values: Float32Array;
  #hasChanged = false;
  readonly #texelsPerRow: number;

  /** With `rowsPerLayer` it is an array texture, of which only the layers that have changed are sent. */
  constructor(
    texelsPerRow: number,
    readonly rows: number,
    readonly rowsPerLayer = 0,
  ) {
    const layers = rowsPerLayer ? Math.ceil(rows / rowsPerLayer) : 1;
    const values = (this.#values = new Float32Array(4 * texelsPerRow * (rowsPerLayer || rows) * layers));
    this.#texelsPerRow = texelsPerRow;
    this.texture = rowsPerLayer
      ? new DataArrayTexture(values, texelsPerRow, rowsPerLayer, layers)
      : new DataTexture(values, texelsPerRow, rows);
    this.texture.type = FloatType;
    this.texture.needsUpdate = true;
  }

  get bytes(): number {
    return 16 * this.#texelsPerRow * this.rows;
  }

  set(row: number, texel: number, x: number, y: number, z: number, w: number): void {
    const values = this.#values;
    const at = 4 * (row * this.#texelsPerRow + texel);
    const isSame =
      values[at] === Math.fround(x) &&
      values[at + 1] === Math.fround(y) &&
      values[at + 2] === Math.fround(z) &&
      values[at + 3] === Math.fround(w);
    if (isSame) return;
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + 3] = w;
    this.#hasChanged = true;
    if (this.rowsPerLayer) (this.texture as DataArrayTexture).addLayerUpdate(Math.floor(row / this.rowsPerLayer));
  }

  flush(): void {
    if (this.#hasChanged) this.texture.needsUpdate = true;
    this.#hasChanged = false;
  }
}
