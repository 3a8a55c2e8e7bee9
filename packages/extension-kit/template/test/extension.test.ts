import { createTestHost } from '@porthole/extension-kit/testing';
import { expect, test } from 'vitest';
import manifest from '../extension.json' with { type: 'json' };
import * as browser from '../src/browser.tsx';
import * as server from '../src/server.ts';

test('a saved snippet is found by its author, and by nobody else', async () => {
  const host = await createTestHost({ manifest, browser, server });
  const author = host.as({ id: 'author' });

  const page = await author.openPage();
  page.editor.setSql('SELECT 1');
  await page.execute('__publisher__.__name__.save');

  const found = { snippets: ['SELECT 1'] };
  expect(await author.request('GET', '/snippets')).toEqual(found);
  expect(await author.callTool('__tool___search', { text: 'select' })).toEqual(found);
  expect(await host.as({ id: 'other' }).request('GET', '/snippets')).toEqual({ snippets: [] });
  await host.stop();
});
