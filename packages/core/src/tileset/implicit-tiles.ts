import { isAvailable } from './availability';
import { tilesAbove, uriAt, volumeAt, type ImplicitAddress, type ImplicitTiling } from './implicit-tiling';
import type { Subtree } from './subtree';
import { semanticsAt, statedNumber, statedVolume } from './subtree-metadata';
import { TilesetTile, type ContentReference } from './tile';
import type { Volume } from './volume';

/** The tile of a tileset file that has an implicit tiling. */
export interface ImplicitRoot {
  tiling: ImplicitTiling;
  volume: Volume;
  geometricError: number;
}

export interface SubtreePlace {
  root: ImplicitRoot;
  address: ImplicitAddress;
}

/** The value of `TILE_REFINE` for `ADD`. */
const REFINE_ADD = 0;

export function subtreeReference(root: ImplicitRoot, address: ImplicitAddress): ContentReference {
  return { uri: uriAt(root.tiling.subtreeTemplate, address), subtree: { root, address } };
}

/** The top tile of a subtree that has loaded. `placeholder` stood for it until now. */
export function rootOfSubtree(
  subtree: Subtree,
  { root, address: top }: SubtreePlace,
  placeholder: TilesetTile,
): TilesetTile {
  const { branching, subtreeLevels, availableLevels, contentTemplates } = root.tiling;
  const { file, transform } = placeholder.description;

  function referencesAt(address: ImplicitAddress, index: number, tileVolume: Volume): ContentReference[] {
    return contentTemplates.flatMap((template, order) => {
      const availability = subtree.contents[order] ?? false;
      if (!template || !isAvailable(availability, index)) return [];
      const semantics = semanticsAt(subtree.contentSemantics[order], availability, index);
      return { uri: uriAt(template, address), volume: statedVolume(semantics, tileVolume) };
    });
  }

  /** `morton` counts within the tile's level of the subtree. */
  function tileAt(address: ImplicitAddress, morton: number, parent: TilesetTile): TilesetTile {
    const index = tilesAbove(address.level - top.level, branching) + morton;
    const semantics = semanticsAt(subtree.tileSemantics, subtree.tiles, index);
    const computed = volumeAt(root.volume, branching, address);
    const volume = statedVolume(semantics, computed) ?? computed;
    const refine = statedNumber(semantics.REFINE);
    return new TilesetTile(parent, {
      role: address === top ? 'subtree-root' : 'tile',
      file,
      transform,
      volume,
      geometricError: statedNumber(semantics.GEOMETRIC_ERROR) ?? root.geometricError / 2 ** address.level,
      isAdditive: refine === undefined ? parent.description.isAdditive : refine === REFINE_ADD,
      references: referencesAt(address, index, volume),
      makeChildren: (tile) => childrenAt(address, morton, tile),
    });
  }

  function placeholderAt(address: ImplicitAddress, parent: TilesetTile): TilesetTile {
    return new TilesetTile(parent, {
      role: 'tile',
      file,
      transform,
      volume: volumeAt(root.volume, branching, address),
      geometricError: root.geometricError / 2 ** address.level,
      isAdditive: parent.description.isAdditive,
      references: [subtreeReference(root, address)],
      makeChildren: () => [],
    });
  }

  function childrenAt({ level, x, y, z }: ImplicitAddress, morton: number, parent: TilesetTile): TilesetTile[] {
    const children: TilesetTile[] = [];
    const depth = level + 1 - top.level;
    for (let part = 0; part < branching && level + 1 < availableLevels; part++) {
      const address = { level: level + 1, x: 2 * x + (part & 1), y: 2 * y + ((part >> 1) & 1), z: 2 * z + (part >> 2) };
      const code = morton * branching + part;
      if (depth === subtreeLevels) {
        if (isAvailable(subtree.children, code)) children.push(placeholderAt(address, parent));
      } else if (isAvailable(subtree.tiles, tilesAbove(depth, branching) + code)) {
        children.push(tileAt(address, code, parent));
      }
    }
    return children;
  }

  return tileAt(top, 0, placeholder);
}
