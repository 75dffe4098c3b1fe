export * from './caller.ts';
export * from './changes.ts';
export * from './limits.ts';
export * from './model-name.ts';
export * from './profile-name.ts';
export * from './provider-types.ts';
export * from './snapshot.ts';
