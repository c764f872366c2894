import type { Credit, SourceContext, SourceTerms } from './source';

/** A 3D Tiles tileset that has to be looked up or signed in to. Give it to a `TilesetLayer`. */
export interface TilesetSource extends SourceTerms {
  readonly kind: 'tileset';
  /** It is called again if it fails in a way that may pass. */
  open(context: SourceContext, signal: AbortSignal): TilesetLocation | Promise<TilesetLocation>;
}

/** Where a tileset is, and on what terms. */
export interface TilesetLocation {
  /** Of its `tileset.json`. */
  readonly url: string;
  /** What reads its files: a context made by `withAccess`. */
  readonly context?: SourceContext;
  /** Shown whenever any of it is, before the credits of its tiles. */
  readonly credits?: readonly Credit[];
  /** False loads tiles only when they are on screen. */
  readonly allowPrefetch?: boolean;
}
