export * from './fill-grid';
export * from './height-grid';
export * from './height-image';
export * from './heightmap';
export * from './mesh-grid';
export * from './mesh-tolerance';
export * from './png';
export * from './region';
