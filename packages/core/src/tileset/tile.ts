import type { Matrix } from '../culling/frustum';
import type { Vec3 } from '../geodesy/coordinates';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import type { TilesetHeader } from './tileset-header';
import { largestScale } from './transform';
import type { Volume } from './volume';
import { boundsOfVolume, containment, type VolumeBounds } from './volume-bounds';
import type { SubtreePlace } from './implicit-tiles';

/** One `tileset.json`. */
export interface TilesetFile {
  url: string;
  header: TilesetHeader;
  ellipsoid: Ellipsoid;
  /** The file that refers to this one. */
  referrer: TilesetFile | undefined;
}

/** A file that a tile refers to: something to draw, an external tileset, or a subtree. */
export interface ContentReference {
  uri: string;
  volume?: Volume;
  subtree?: SubtreePlace;
}

/** What has become of a reference, as whoever loads it reports. */
export interface ContentState {
  readonly status: 'waiting' | 'ready' | 'failed';
  /** Set if the file held more tiles. */
  readonly root: TilesetTile | undefined;
  /** It is in memory or on its way, or its failure must be remembered. */
  readonly isWorthKeeping: boolean;
}

/**
 * - `tile`: one of its parent's children.
 * - `group`: stands for some of its parent's children.
 * - `root`: the top of a tileset file.
 * - `subtree-root`: the same tile as its parent, which stood for it until its subtree had loaded.
 */
export type TileRole = 'tile' | 'group' | 'root' | 'subtree-root';

export interface TileDescription {
  role: TileRole;
  file: TilesetFile;
  /** With its ancestors'. */
  transform: Matrix;
  volume: Volume;
  requestVolume?: Volume;
  /** Before the transform's scale. */
  geometricError: number;
  isAdditive: boolean;
  references: readonly ContentReference[];
  makeChildren(tile: TilesetTile): TilesetTile[];
}

const NO_CONTENTS: readonly ContentState[] = [];

/** A tile that a view has reached. Its children are made when they are first asked for. */
export class TilesetTile {
  readonly level: number;
  readonly bounds: VolumeBounds;
  /** Metres. */
  readonly geometricError: number;
  /** It has nothing to draw, and is no finer than what it would replace, so its children always stand for it. */
  readonly isSeeThrough: boolean;
  /** Some ancestor has content, which this tile is part of the replacement for or addition to. */
  readonly hasContentAbove: boolean;
  /** Whether a camera at a point may see the tile. Left out if any may. */
  readonly admitsEye: ((eye: Vec3) => boolean) | undefined;
  /** Left out unless every content has a volume of its own. */
  readonly contentBounds: readonly VolumeBounds[] | undefined;
  /** One for each reference, once any is asked for. */
  contents: readonly ContentState[] = NO_CONTENTS;
  children: readonly TilesetTile[] | undefined;

  /** The last frames in which it was visited, was wanted on screen, was drawn, and had descendants drawn. */
  visitedIn = -1;
  wantedIn = -1;
  drawnIn = -1;
  refinedIn = -1;
  /** Which placement `bounds.cap` is for. */
  capRevision = 0;

  private readonly errorAbove: number;
  private readonly mayHaveContent: boolean;

  constructor(
    readonly parent: TilesetTile | undefined,
    readonly description: TileDescription,
  ) {
    const { role, file, transform, volume, requestVolume, references } = description;
    const { ellipsoid } = file;
    const isLinked = role === 'root' || role === 'subtree-root';
    this.level = parent ? parent.level + (role === 'tile' ? 1 : 0) : 0;
    this.bounds = boundsOfVolume(volume, transform, ellipsoid);
    this.admitsEye = requestVolume && containment(requestVolume, transform, ellipsoid);
    this.hasContentAbove = !!parent && (parent.hasContentAbove || (!isLinked && parent.hasContent));
    if (references.length > 0 && references.every((reference) => reference.volume)) {
      this.contentBounds = references.map((each) => boundsOfVolume(each.volume as Volume, transform, ellipsoid));
    }

    if (!parent) this.errorAbove = Infinity;
    else if (role === 'subtree-root') this.errorAbove = parent.errorAbove;
    else {
      const isLookedThrough = isLinked || parent.isSeeThrough;
      this.errorAbove = Math.min(parent.geometricError || Infinity, isLookedThrough ? parent.errorAbove : Infinity);
    }
    const isEmpty = references.length === 0;
    this.mayHaveContent = !isEmpty && !references[0].subtree;
    const stated = description.geometricError * largestScale(transform);
    // An empty tile with no error would hide its children for ever, which no producer means.
    this.geometricError =
      role === 'group' && parent ? parent.geometricError : stated || (isEmpty ? this.errorAbove : 0);
    this.isSeeThrough = role === 'group' || (isEmpty && this.geometricError >= this.errorAbove);
  }

  /** It has something to draw, or may have: an external tileset looks like any content until it is read. */
  get hasContent(): boolean {
    return this.mayHaveContent && (this.contents.length === 0 || this.contents.some(isNotLink));
  }

  /** None of its files is awaited, and one at least can be drawn. */
  get isDrawable(): boolean {
    return this.status !== 'waiting' && this.contents.some(isReadyToDraw);
  }

  get hasLinkedRoot(): boolean {
    return !this.contents.every(isNotLink);
  }

  /** Its content is drawn together with its children's. */
  get keepsContent(): boolean {
    return this.description.isAdditive || this.hasLinkedRoot;
  }

  /** Of all its references together. One that has failed counts only when no other is awaited. */
  get status(): ContentState['status'] {
    if (this.contents.length < this.description.references.length) return 'waiting';
    let status: ContentState['status'] = 'ready';
    for (const content of this.contents) {
      if (content.status === 'waiting') return 'waiting';
      if (content.status === 'failed') status = 'failed';
    }
    return status;
  }

  expand(): readonly TilesetTile[] {
    if (this.children) return this.children;
    const children = this.description.makeChildren(this);
    for (const { root } of this.contents) if (root) children.push(root);
    return (this.children = children);
  }

  /** Call when a content's `root` has changed. */
  relink(): void {
    const own = this.children?.filter(({ description: { role } }) => role === 'tile' || role === 'group');
    this.children = own && [...own, ...this.contents.flatMap(({ root }) => root ?? [])];
  }

  isWorthKeeping(frame: number): boolean {
    return this.visitedIn === frame || this.contents.some((content) => content.isWorthKeeping);
  }
}

function isReadyToDraw(content: ContentState): boolean {
  return content.status === 'ready' && !content.root;
}

function isNotLink(content: ContentState): boolean {
  return !content.root;
}
