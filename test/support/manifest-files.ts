/** A tile on the ground, `side` wide, whose least corner is at (x, z). */
export function tileAt(id, x, z, { side = 10, y = 0, height = 10, ...more } = {}) {
  return {
    tile_id: id,
    path_relative_to_manifest: `${id}.glb`,
    file_size_bytes: 10_000,
    bounds: { min: [x, y, z], max: [x + side, y + height, z + side] },
    center: [x + side / 2, y + height / 2, z + side / 2],
    ...more,
  };
}

/** With the default radii these need no correction: LOD levels from 50 and 70 m, and an HLOD from 90 m. */
export const formsOf = (id, lods = [50, 70], hlod = 90) => ({
  lod_levels: lods.map((distance, level) => ({ path: `${id}.lod${level + 1}.glb`, switch_distance: distance })),
  hlod_levels: hlod ? [{ path: `${id}.hlod.glb`, switch_distance: hlod }] : undefined,
});

/** Tiles stream within 40 m and unload beyond 100 m, so they load from 70 m. */
export function manifestOf(tiles, more = {}) {
  return { version: 4, streaming_defaults: { streaming_radius: 40, unload_radius: 100, priority: 10 }, tiles, ...more };
}

/** A square of tiles round the origin. `more` gives a tile's other fields from its id, column and row. */
export function gridOf(across, side, more = () => ({})) {
  return Array.from({ length: across ** 2 }, (_, index) => {
    const [column, row] = [index % across, Math.floor(index / across)];
    const id = `t${column}_${row}`;
    return tileAt(id, side * (column - across / 2), side * (row - across / 2), { side, ...more(id, column, row) });
  });
}
