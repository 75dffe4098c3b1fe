import { defineConfig } from 'vitest/config';

// These tests start processes, on a machine that may be busy with other packages' tests.
export default defineConfig({ test: { testTimeout: 60_000 } });
