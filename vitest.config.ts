import { defineConfig } from 'vitest/config';

// No test asserts a speed. The limit only ends a test that hangs.
const patience = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    globalSetup: 'test/support/find-browser.ts',
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      { test: { ...patience, name: 'release', include: ['test/**/*.test.ts'] } },
      {
        test: {
          ...patience,
          name: 'bounds-checked',
          include: ['test/core/**/*.test.ts'],
          // These kernels are slower, and the release build already runs every seed.
          env: { SHARE_OF_CASES: '0.3' },
          setupFiles: ['test/support/use-checked-build.ts'],
        },
      },
    ],
  },
});
