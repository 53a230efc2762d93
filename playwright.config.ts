import { defineConfig } from '@playwright/test';
import { systemChromium } from './build/browser.js';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.e2e.ts',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  // A test that fails now and then is a fault, which a second try would hide.
  retries: 0,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    colorScheme: 'dark',
    actionTimeout: 30_000,
    launchOptions: { executablePath: systemChromium(), args: ['--enable-unsafe-swiftshader'] },
  },
});
