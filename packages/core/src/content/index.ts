export * from './property-table';
