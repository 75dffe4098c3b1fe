export { DIALECTS, errorFrame } from './dialects/index.ts';
export * from './plan.ts';
export type { ReceivedRequest } from './request.ts';
export { whyRefused } from './rules/index.ts';
export * from './simulate.ts';
