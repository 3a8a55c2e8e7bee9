import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    // ECharts is large, and loads only when a chart is drawn.
    chunkSizeWarningLimit: 700,
    // 'use client' is for servers that render React, and this one does not.
    rolldownOptions: {
      onwarn: (warning, warn) => {
        if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
      },
    },
  },
});
