import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { z } from 'zod';

/** Of the extension API. It gains a minor version with each addition. */
const EXTENSION_API_VERSION = '1.0.0';

export const VIEW_PLACES = [
  'sqlEditor.side',
  'sqlEditor.bottom',
  'sqlEditor.statusBar',
  'dashboard.widgets',
  'chart.toolbar',
  'explorer.panels',
] as const;
export type ViewPlace = (typeof VIEW_PLACES)[number];

export const MENU_PLACES = ['sqlEditor', 'chart', 'dashboard', 'explorer'] as const;
export type MenuPlace = (typeof MENU_PLACES)[number];

const slug = z
  .string()
  .regex(
    /^[a-z][a-z0-9]*([-_][a-z0-9]+)*$/,
    'Expected lower-case letters and digits, with "-" between words',
  )
  .max(60);
const id = z.string().regex(/^[\w.-]{1,150}$/, 'Expected letters, digits, ".", "-" or "_"');
const title = z.string().trim().min(1).max(100);
const when = z
  .string()
  .trim()
  .min(1)
  .max(500)
  .optional()
  .describe(
    'Shows it only while this holds, as in "sqlEditor.hasSelection && !sqlEditor.isRunning".',
  );
const path = z.string().min(1).max(250);
const bounds = z.tuple([z.int().min(0), z.int().min(0)]).optional();
const items = z
  .array(z.strictObject({ command: id, when }))
  .max(50)
  .optional();

const activationEvent = z
  .string()
  .max(250)
  .regex(
    /^(\*|onStartupFinished|(onCommand|onView|onLanguage|workspaceContains):\S.*)$/,
    'Expected *, onStartupFinished, onCommand:<command>, onView:<view or place>, onLanguage:sql or workspaceContains:<pattern>',
  );

const contributionsSchema = z.strictObject({
  views: z
    .partialRecord(z.enum(VIEW_PLACES), z.array(z.strictObject({ id, name: title, when })).max(50))
    .optional(),
  commands: z
    .array(
      z.strictObject({
        command: id,
        title,
        description: z.string().max(500).optional(),
        shortcut: z.string().max(50).optional().describe('Such as "Mod+Shift+F".'),
        when,
      }),
    )
    .max(200)
    .optional(),
  menus: z
    .partialRecord(
      z.enum(MENU_PLACES),
      z.strictObject({ primary: items, secondary: items, context: items }),
    )
    .optional(),
  chartTypes: z
    .array(
      z.strictObject({
        name: id,
        title,
        columns: bounds.describe('The least and the most columns that it draws.'),
        metrics: bounds.describe('The least and the most metrics that it draws.'),
        optionsSchema: z
          .record(z.string(), z.unknown())
          .optional()
          .describe('The JSON Schema of its options, which the explorer shows as a form.'),
      }),
    )
    .max(50)
    .optional(),
  formRenderers: z
    .array(
      z.strictObject({ format: id.describe('It draws the fields with this JSON Schema format.') }),
    )
    .max(50)
    .optional(),
});

/** `extension.json`, and a bundle's `manifest.json`, where `browser` and `server` name built files. */
export const extensionManifestSchema = z
  .strictObject({
    $schema: z.string().optional(),
    publisher: slug,
    name: slug,
    version: z
      .string()
      .regex(
        /^\d{1,9}\.\d{1,9}\.\d{1,9}(-[\w.-]{1,50})?(\+[\w.-]{1,50})?$/,
        'Expected a version such as 1.0.0',
      ),
    apiVersion: z
      .string()
      .min(1)
      .max(100)
      .refine((range) => validRange(range) !== null, 'Expected a range such as ^1.0.0')
      .describe('The versions of the extension API that it works with.'),
    displayName: title.optional(),
    description: z.string().max(1000).optional(),
    license: z.string().max(100).optional(),
    browser: path.optional().describe('The module that runs in pages.'),
    server: path.optional().describe('The module that runs on the server.'),
    activationEvents: z.array(activationEvent).max(100).default([]),
    contributes: contributionsSchema.default({}),
  })
  .superRefine(({ browser, server, contributes }, context) => {
    const fault = (where: (string | number)[], message: string): void =>
      context.addIssue({ code: 'custom', path: where, message });
    if (!browser && (!server || Object.keys(contributes).length > 0))
      fault(
        ['browser'],
        server
          ? 'What it contributes needs a browser module'
          : 'Give a browser module, a server module or both',
      );
    const commands = new Set(contributes.commands?.map(({ command }) => command));
    for (const [place, menus] of Object.entries(contributes.menus ?? {})) {
      for (const [kind, entries = []] of Object.entries(menus)) {
        entries.forEach(({ command }, index) => {
          if (!commands.has(command))
            fault(
              ['contributes', 'menus', place, kind, index, 'command'],
              `"${command}" is not among contributes.commands`,
            );
        });
      }
    }
  });
export type ExtensionManifest = z.output<typeof extensionManifestSchema>;

export const extensionIdOf = ({
  publisher,
  name,
}: Pick<ExtensionManifest, 'publisher' | 'name'>): string => `${publisher}.${name}`;

/** Reads a manifest as editors save it. Its errors name the file and the field. */
export function readManifest(text: string, fileName: string): ExtensionManifest {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new Error(`${fileName} is not JSON: ${(error as Error).message}`, { cause: error });
  }
  const { apiVersion } = (json ?? {}) as { apiVersion?: unknown };
  // Before the rest, since a newer manifest may well have fields that are unknown here.
  if (
    typeof apiVersion === 'string' &&
    validRange(apiVersion) &&
    !satisfies(EXTENSION_API_VERSION, apiVersion)
  ) {
    throw new Error(
      `${fileName}: apiVersion: It needs the extension API ${apiVersion}, and this Porthole has ${EXTENSION_API_VERSION}.`,
    );
  }
  const parsed = extensionManifestSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues
    .slice(0, 10)
    .map((issue) => [fileName, issue.path.join('.'), issue.message].filter(Boolean).join(': '));
  throw new Error(faults.join('\n'));
}
