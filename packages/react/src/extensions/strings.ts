export const extensionStrings = {
  /** Translates what a manifest calls a view or a command. */
  'extensions.title': (title: string, _id: string): string => title,
  'extensions.loading': 'Loading…',
  'extensions.retry': 'Try again',
  'extensions.viewFailed': 'This could not be shown',
  'extensions.panels': 'Panels',
  'extensions.menu': 'More actions',
  'extensions.palette': 'Commands',
  'extensions.allCommands': 'All commands…',
  'extensions.search': 'Search commands',
  'extensions.noCommands': 'No command matches.',
  'extensions.dismiss': 'Dismiss',
};

export type ExtensionStrings = typeof extensionStrings;
