import { defineConfig } from '@playwright/test';
import journeys from '../playwright.config.ts';

// An install from git builds the whole workspace.
export default defineConfig(journeys, { testDir: '.', timeout: 900_000 });
