import { defineConfig } from 'vitest/config';

function project(name: string, include: string, globalSetup: string): object {
  const timeouts = { testTimeout: 90_000, hookTimeout: 120_000, expect: { poll: { timeout: 20_000, interval: 50 } } };
  return { test: { name, include: [include], globalSetup, ...timeouts } };
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project('embedded', '{src,test}/**/*.test.ts', 'test/support/share-embedded.ts'),
      project('separate services', 'test/{gateway,ledger,admin}/*.test.ts', 'test/support/share-services.ts'),
    ],
  },
});
