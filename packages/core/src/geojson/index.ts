export * from './read';
export * from './shapes';
export * from './style';
export * from './trace';
