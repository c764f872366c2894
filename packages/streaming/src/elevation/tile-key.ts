import type { TileAddress } from '@globe-tiles/core/internal';

export const keyOf = ({ level, x, y }: TileAddress): string => `${level}/${x}/${y}`;
