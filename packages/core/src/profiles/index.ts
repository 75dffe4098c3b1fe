export * from './models.ts';
export * from './providers.ts';
