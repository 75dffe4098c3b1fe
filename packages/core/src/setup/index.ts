export * from './client-settings.ts';
export * from './clients.ts';
export * from './presets.ts';
export * from './quoting.ts';
export * from './steps.ts';
