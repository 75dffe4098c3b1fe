export * from './batch.ts';
export * from './histogram.ts';
export * from './record.ts';
