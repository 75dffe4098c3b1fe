import { defineConfig } from 'vitest/config';

// A test here may first have to pull a container's image.
export default defineConfig({ test: { testTimeout: 120_000, hookTimeout: 30_000 } });
