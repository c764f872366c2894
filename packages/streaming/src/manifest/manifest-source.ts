import type { TilesetSource } from '../sources/tileset-source';

/** A scene manifest that has to be looked up, signed in to or generated. Give it to a `ManifestLayer`. */
export interface ManifestSource extends Omit<TilesetSource, 'kind'> {
  readonly kind: 'manifest';
}
