export const connectionStrings = {
  'connection.loading': 'Loading…',
  'connection.loadFailed': 'The connection form could not be shown',
  'connection.retry': 'Try again',
  'connection.chooseType': 'Which warehouse do you use?',
  'connection.noTypes': 'No kind of warehouse is available to you. Ask your administrator.',
  'connection.changeType': 'Change warehouse type',
  'connection.name': 'Connection name',
  'connection.test': 'Test connection',
  'connection.testing': 'Testing…',
  'connection.tested': (milliseconds: string): string =>
    `The connection works. It answered in ${milliseconds} ms.`,
  'connection.testFailed': 'The connection does not work',
  'connection.save': 'Save connection',
  'connection.saving': 'Saving…',
  'connection.saved': 'The connection is saved.',
  'connection.saveFailed': 'The connection was not saved',
  'connection.cancel': 'Cancel',
  'connection.readOnly': 'You may see this connection, but not change it.',
  'runtime.nothingToChoose': 'There is nothing to choose: the connection settles everything.',
};

export type ConnectionStrings = typeof connectionStrings;
