// A town and its manifest, made in the page. Each file is generated when the layer asks for it.
import type { ManifestSource } from '@globe-tiles/three';
import { glbOf } from './glb';
import { BLOCK, planBlock, REACH, TOWER } from './plan';
import type { Point, Shape } from './shape';
import { blockShapes, countryShapes, type Form } from './streets';
import { furnitureShapes, propShapes, shellShapes, structureShapes } from './tower';

/** Nothing is sent there: the source answers every request itself. */
const FOLDER = 'https://town.invalid/';
const INTERIOR_TIERS = [
  { tier: 'StructuralInterior', priority: 12, shapes: structureShapes },
  { tier: 'RoomContents', priority: 8, shapes: furnitureShapes },
  { tier: 'FineProps', priority: 5, shapes: propShapes },
];

/** Gives a source for a `ManifestLayer`. `latency` is the seconds that each file takes, to watch the town load. */
export function createTown({ latency = 0 } = {}): ManifestSource {
  const files = new Map<string, () => Shape[]>();
  const manifest = writeManifest(files);

  async function fetch(url: string): Promise<Response> {
    if (latency > 0) await new Promise((resolve) => setTimeout(resolve, 1000 * latency));
    const path = url.slice(FOLDER.length);
    if (path === 'town.json') return Response.json(manifest);
    const shapes = files.get(path);
    return shapes ? new Response(glbOf(shapes())) : new Response(null, { status: 404 });
  }

  return {
    kind: 'manifest',
    allowOffline: false,
    open: (context) => ({ url: `${FOLDER}town.json`, context: context.withAccess({ fetch }, []) }),
  };
}

function writeManifest(files: Map<string, () => Shape[]>): object {
  function file(name: string, shapes: () => Shape[]): string {
    files.set(`${name}.glb`, shapes);
    return `${name}.glb`;
  }

  const tile = (id: string, min: Point, max: Point, likelyBytes: number, shapes: () => Shape[]): object => ({
    tile_id: id,
    path_relative_to_manifest: file(id, shapes),
    file_size_bytes: likelyBytes,
    bounds: { min, max },
    center: min.map((least, axis) => (least + max[axis]) / 2),
  });

  const exterior = (id: string, min: Point, max: Point, shapes: (form: Form) => Shape[]): object => ({
    ...tile(id, min, max, 300_000, () => shapes('full')),
    semantic_tier: 'ExteriorShell',
    lod_levels: [{ path: file(`${id}_lod`, () => shapes('lod')), switch_distance: 60 }],
    hlod_levels: [{ path: file(`${id}_hlod`, () => shapes('hlod')), switch_distance: 140 }],
  });

  const { half, storey, floors } = TOWER;
  const top = floors * storey;
  const tiles = [exterior('tower', [-half - 1, 0, -half - 1], [half + 1, top + 9, half + 2.2], shellShapes)];
  for (let column = -REACH; column <= REACH; column++) {
    for (let row = -REACH; row <= REACH; row++) {
      const [x, z] = [BLOCK * (column - 0.5), BLOCK * (row - 0.5)];
      const shapes = (form: Form): Shape[] => blockShapes(planBlock(column, row), form);
      const block = exterior(`block_${column}_${row}`, [x, 0, z], [x + BLOCK, 17, z + BLOCK], shapes);
      tiles.push({ ...block, quadtree_node_id: nodeOf(column + REACH, row + REACH) });
    }
  }
  for (let floor = 0; floor < floors; floor++) {
    for (const { tier, priority, shapes } of INTERIOR_TIERS) {
      const [min, max]: Point[] = [
        [-half, floor * storey, -half],
        [half, (floor + 1) * storey + 1.1, half],
      ];
      const room = tile(`floor_${floor}_${tier}`, min, max, 80_000, () => shapes(floor));
      const center = [0, (floor + 0.5) * storey, 0];
      const radii = { streaming_radius: 4, unload_radius: 10 };
      tiles.push({ ...room, ...radii, center, priority, semantic_tier: tier, interior: true, floor_id: floor });
    }
  }

  const edge = (REACH + 0.5) * BLOCK;
  return {
    version: 4,
    partitioning_mode: 'quadtree_floor',
    streaming_defaults: { streaming_radius: 50, unload_radius: 145, priority: 10 },
    tile_size: { x: BLOCK, y: top, z: BLOCK },
    scene_bounds: { min: [-edge, 0, -edge], max: [edge, top + 9, edge] },
    // It takes in the porch, so the hall is furnished by the time that a visitor is through the door.
    interior_zone: { min: [-half, 0, -half], max: [half, top, half + 5] },
    shared_bucket: tile('country', [-1200, 0, -1200], [1200, 140, 1200], 30_000, countryShapes),
    tiles,
  };
}

/** A block's place in a quadtree of 16 by 16. */
function nodeOf(column: number, row: number): string {
  return `F00_Q_${[3, 2, 1, 0].map((bit) => ((column >> bit) & 1) + 2 * ((row >> bit) & 1)).join('_')}`;
}
