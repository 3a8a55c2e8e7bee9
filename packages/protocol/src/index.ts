export * from './chart.ts';
export * from './chart-data.ts';
export * from './connection.ts';
export * from './dataset.ts';
export * from './envelope.ts';
export * from './form-schema.ts';
export * from './query-object.ts';
export * from './security.ts';
