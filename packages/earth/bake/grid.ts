import { clamp, type Rectangle } from '@globe-tiles/core/internal';

/** Values at evenly spaced nodes, in rows from the south. The outermost nodes lie on the rectangle's edges. */
export class Grid {
  readonly values: Float32Array;

  constructor(
    readonly rectangle: Rectangle,
    readonly columns: number,
    readonly rows: number,
    valueAt: (column: number, row: number) => number = () => 0,
  ) {
    this.values = new Float32Array(columns * rows);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) this.values[row * columns + column] = valueAt(column, row);
    }
  }

  /** Another grid on the same nodes. */
  map(valueAt: (column: number, row: number) => number): Grid {
    return new Grid(this.rectangle, this.columns, this.rows, valueAt);
  }

  /** Past the edge, the nearest node. */
  at(column: number, row: number): number {
    return this.values[clamp(row, 0, this.rows - 1) * this.columns + clamp(column, 0, this.columns - 1)];
  }

  columnOf(lon: number): number {
    return ((lon - this.rectangle.west) / (this.rectangle.east - this.rectangle.west)) * (this.columns - 1);
  }

  rowOf(lat: number): number {
    return ((lat - this.rectangle.south) / (this.rectangle.north - this.rectangle.south)) * (this.rows - 1);
  }

  linear(lon: number, lat: number): number {
    const x = this.columnOf(lon);
    const y = this.rowOf(lat);
    const column = Math.floor(x);
    const row = Math.floor(y);
    const south = mix(this.at(column, row), this.at(column + 1, row), x - column);
    const north = mix(this.at(column, row + 1), this.at(column + 1, row + 1), x - column);
    return mix(south, north, y - row);
  }

  /** Smooth in slope too, so that shading shows no cells. It can overshoot. */
  cubic(lon: number, lat: number): number {
    const x = this.columnOf(lon);
    const y = this.rowOf(lat);
    const row = Math.floor(y);
    return catmullRom(
      this.#cubicAlong(x, row - 1),
      this.#cubicAlong(x, row),
      this.#cubicAlong(x, row + 1),
      this.#cubicAlong(x, row + 2),
      y - row,
    );
  }

  #cubicAlong(x: number, row: number): number {
    const column = Math.floor(x);
    return catmullRom(
      this.at(column - 1, row),
      this.at(column, row),
      this.at(column + 1, row),
      this.at(column + 2, row),
      x - column,
    );
  }

  /** The mean of the nodes at most `radius` columns and rows away. */
  blurred(radius: number): Grid {
    function slide(grid: Grid, dx: number, dy: number): Grid {
      // `map` visits each row, and each column, in order, so a running sum per line is enough.
      const sums = new Float64Array(dx ? grid.rows : grid.columns);
      const at = (column: number, row: number, steps: number): number => grid.at(column + steps * dx, row + steps * dy);
      return grid.map((column, row) => {
        const line = dx ? row : column;
        if ((dx ? column : row) > 0) sums[line] += at(column, row, radius) - at(column, row, -radius - 1);
        else for (let steps = -radius; steps <= radius; steps++) sums[line] += at(column, row, steps);
        return sums[line] / (2 * radius + 1);
      });
    }
    return slide(slide(this, 1, 0), 0, 1);
  }
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Eases from 0 at `from` to 1 at `to`. */
export function smoothStep(from: number, to: number, value: number): number {
  const t = clamp((value - from) / (to - from), 0, 1);
  return t * t * (3 - 2 * t);
}

function catmullRom(a: number, b: number, c: number, d: number, t: number): number {
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}
