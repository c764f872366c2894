export * from './bounds';
export * from './service-exception';
export * from './tilejson';
