export type { ChannelMaps } from './materials';
export { pathAsUri } from './path-as-uri';
export { isUtex, readUtex, type Utex } from './utex';
