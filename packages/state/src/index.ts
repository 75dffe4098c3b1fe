export * from './admission.ts';
export * from './memory-admission.ts';
export * from './notices.ts';
export * from './refused-seals.ts';
