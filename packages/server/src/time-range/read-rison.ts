import rison from 'rison';
import { badRequest } from '../http/api-error.ts';

/** The library's parser, which its typings leave out. */
const { parser: Parser } = rison as unknown as {
  parser: new () => { parse(text: string): unknown; error(message: string): never };
};

export function readRison(text: string): unknown {
  const parser = new Parser();
  // Left alone, it prints each syntax error to the console.
  parser.error = (message) => {
    throw new SyntaxError(message);
  };
  try {
    const value = parser.parse(text);
    if (value !== undefined) return value;
  } catch {
    // Reported below.
  }
  throw badRequest(
    "q is not Rison. Write 'Last week' with its quotes, or !((timeRange:'Last week',shift:'1 year ago')).",
  );
}
