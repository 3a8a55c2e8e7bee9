import { resultStrings } from '../sql/strings.ts';

export const askStrings = {
  ...resultStrings,
  'ask.label': 'Questions about your data',
  'ask.conversation': 'Conversation',
  'ask.welcome': 'Ask about your data',
  'ask.welcomeHint':
    'A language model writes the SQL, and you see it with each answer. Check it before you rely on the numbers.',
  'ask.question': 'Question',
  'ask.placeholder': 'Ask a question',
  'ask.followUp': 'Ask a follow-up',
  'ask.reply': 'Reply',
  'ask.send': 'Ask',
  'ask.clear': 'New conversation',
  'ask.waiting': 'Working on it…',
  'ask.cancelled': 'Cancelled.',
  'ask.failed': 'The question was not answered',
  'ask.noModel': 'Questions need a language model',
  'ask.clarification': 'One question first',
  'ask.unanswerable': 'This data cannot answer that',
  'ask.table': 'Table',
  'ask.sql': 'SQL',
  'ask.openSql': 'Edit the SQL',
  'ask.firstRows': (rows: string): string => `The first ${rows} rows. More match.`,
  'ask.usage': (input: string, cached: string, output: string): string =>
    `Tokens: ${input} in (${cached} cached), ${output} out`,
  'ask.attempts': (count: number): string => `${count} attempts`,
};

export type AskStrings = typeof askStrings;
