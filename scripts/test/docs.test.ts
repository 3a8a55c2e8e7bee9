import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

/** Later snippets on a page leave out the imports of these. */
const IMPLIED = {
  '@porthole/react': [
    'Ask',
    'Chart',
    'ConnectionForm',
    'Dashboard',
    'DynamicForm',
    'Explorer',
    'PortholeProvider',
    'RuntimeForm',
    'SqlEditor',
    'registerChartType',
    'useChart',
    'useConnectionForm',
    'useDashboard',
    'useExplorer',
  ],
  '@porthole/server': ['createPorthole', 'snowflake'],
  react: ['useState'],
};

function asModule(code: string) {
  const missing = Object.entries(IMPLIED).flatMap(([from, names]) =>
    names
      .filter(
        (name) =>
          new RegExp(`\\b${name}\\b`).test(code) &&
          !new RegExp(`import [^;]*\\b${name}\\b[^;]*from`).test(code),
      )
      .map((name) => `import { ${name} } from '${from}';`),
  );
  return `${missing.join(' ')} ${code}\nexport {};\n`;
}

it('has snippets that type-check against the built packages', { timeout: 120_000 }, () => {
  const folder = join(ROOT, '.cache/snippets');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const snippets = PAGES.flatMap((page) =>
    [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, type, code], at) => [
      `${basename(page, '.md')}-${at + 1}.${type}`,
      code,
    ]),
  );
  for (const [name, code] of snippets) writeFileSync(join(folder, name), asModule(code));
  expect(snippets.length).toBeGreaterThan(20);

  const ours = ['server', 'react', 'elements', 'extension-kit'].flatMap((name) =>
    Object.entries(
      JSON.parse(read(`packages/${name}/package.json`)).exports as Record<
        string,
        { types?: string }
      >,
    ).flatMap(([path, { types }]) =>
      types ? [[`@porthole/${name}${path.slice(1)}`, [join(ROOT, 'packages', name, types)]]] : [],
    ),
  );
  const installed = [
    'packages/react/node_modules/@types/*',
    'packages/server/node_modules/@types/*',
    'packages/server/node_modules/*',
    'apps/console/node_modules/*',
    'e2e/node_modules/*',
  ].map((path) => join(ROOT, path));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'esnext',
    module: 'preserve',
    jsx: 'react-jsx',
    types: ['node'],
    paths: { ...Object.fromEntries(ours), '*': installed },
  };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      compilerOptions,
      include: ['.', join(import.meta.dirname, 'fixtures/host-code.d.ts')],
    }),
  );
  const { status, stdout } = spawnSync(join(ROOT, 'node_modules/.bin/tsc'), ['-p', '.'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

it('has no broken link, and lists every page in the README', () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w\- ]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```.*?^```|`[^`\n]*`/gms, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect([
    ...broken,
    ...PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`)),
  ]).toEqual([]);
});
