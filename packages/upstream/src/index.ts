export type { Dispatcher } from 'undici';
export * from './call.ts';
export * from './credentials.ts';
export * from './dispatcher.ts';
export * from './encoding.ts';
export * from './endpoint.ts';
export * from './errors.ts';
export * from './reply.ts';
