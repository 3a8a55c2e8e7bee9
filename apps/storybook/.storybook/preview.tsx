import { PortholeProvider, type Theme } from '@porthole/react';
import '@porthole/react/styles.css';
import type { Preview } from '@storybook/react-vite';
import { configure } from 'storybook/test';
import { fakeFetch, type Routes } from '../src/backend/fake-fetch.ts';
import './preview.css';

// A chart's code is compiled when a story first asks for it.
configure({ asyncUtilTimeout: 15_000 });

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    layout: 'fullscreen',
    // In frames of their own, as a story's play function looks at its whole page.
    docs: { story: { inline: false, height: '460px' } },
  },
  globalTypes: {
    theme: { toolbar: { icon: 'mirror', items: ['light', 'dark', 'auto'], dynamicTitle: true } },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (Story, { globals, parameters }) => {
      const theme = globals.theme as Theme;
      const { routes = {}, width = 560 } = parameters as { routes?: Routes; width?: number };
      return (
        <main className="story-page" data-theme={theme}>
          <div style={{ maxInlineSize: width }}>
            <PortholeProvider url="/api" fetch={fakeFetch(routes)} theme={theme} locale="en-US">
              <Story />
            </PortholeProvider>
          </div>
        </main>
      );
    },
  ],
};

export default preview;
