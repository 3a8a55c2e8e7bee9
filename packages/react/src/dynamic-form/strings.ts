import type { FieldProblem } from '@porthole/client';
import { useStrings } from '../strings/index.ts';

function listed(names: string[]): string {
  return new Intl.ListFormat('en-GB').format(names);
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

const english = {
  'form.loading': 'Loading the form…',
  'form.loadFailed': 'The form could not be loaded',
  'form.retry': 'Retry',
  'form.optional': 'Optional',
  'form.none': 'None',
  /** Every title, description and fixed option's label that comes from the schema. */
  'form.schemaText': (text: string, _field: string): string => text,
  'form.unsupported': (label: string, construct: string): string =>
    `${label || 'This form'} uses schema features that cannot be shown here (${construct}).`,
  'form.rendererFailed': (label: string): string => `${label} could not be shown.`,
  'form.add': (label: string): string => `Add to ${label}`,
  'form.addGroup': (label: string): string => `Add ${label}`,
  'form.remove': (label: string): string => `Remove ${label}`,
  'form.newKey': (label: string): string => `New name in ${label}`,
  'form.duplicateKey': 'This name is already in use.',
  'form.show': (label: string): string => `Show ${label}`,
  'form.hide': (label: string): string => `Hide ${label}`,
  'form.secretSaved': 'Saved. Type to replace it.',
  'form.chooseFile': 'Choose a file…',
  'form.fileRead': (name: string): string => `Read from ${name}.`,
  'form.fileTooLarge': (name: string, kilobytes: number): string =>
    `${name} is larger than ${kilobytes} kB.`,
  'form.fileNotText': (name: string): string => `${name} is empty or is not a text file.`,
  'form.fileUnreadable': (name: string): string => `${name} could not be read.`,
  'form.choose': 'Choose…',
  'form.typeName': 'Type a name',
  'form.clear': (label: string): string => `Clear ${label}`,
  'form.refresh': 'Refresh',
  'form.waiting': (labels: string[]): string => `Fill in ${listed(labels)} first.`,
  'form.optionsLoading': 'Loading options…',
  'form.optionsEmpty': 'Nothing was found. You can type a name.',
  'form.optionsFailed': (reason: string): string =>
    `${reason.replace(/[^.!?]$/, '$&.')} You can also type a name.`,
  'form.optionCount': (count: number): string => counted(count, 'option'),
  'form.optionsTruncated': (count: number): string =>
    `The first ${counted(count, 'option')}. Type to search them all.`,
  'form.searching': 'Searching…',
  'form.searchTruncated': 'There are more matches. Keep typing.',
  'form.searchFailed': (reason: string): string => `The search failed: ${reason}`,
  'form.noMatches': 'No matches',
  'form.useTyped': (text: string): string => `Use “${text}”`,
  'form.error.required': 'This field is required.',
  'form.error.secretAgain': 'Enter this again, because the connection details changed.',
  'form.error.enum': 'Choose one of the listed options.',
  'form.error.type': (type: string): string =>
    ({ integer: 'Enter a whole number.', number: 'Enter a number.' })[type] ??
    `Enter a value of type ${type}.`,
  'form.error.minimum': (limit: string): string => `Enter ${limit} or more.`,
  'form.error.maximum': (limit: string): string => `Enter ${limit} or less.`,
  'form.error.exclusiveMinimum': (limit: string): string => `Enter more than ${limit}.`,
  'form.error.exclusiveMaximum': (limit: string): string => `Enter less than ${limit}.`,
  'form.error.multipleOf': (step: string): string => `Enter a multiple of ${step}.`,
  'form.error.minLength': (limit: string): string =>
    `Use at least ${counted(+limit, 'character')}.`,
  'form.error.maxLength': (limit: string): string => `Use at most ${counted(+limit, 'character')}.`,
  'form.error.format': (format: string): string => `Enter a valid ${format}.`,
  'form.error.pattern': (_pattern: string): string => 'This is not in the expected format.',
  'form.error.minItems': (limit: string): string => `Give at least ${limit}.`,
  'form.error.maxItems': (limit: string): string => `Give at most ${limit}.`,
  'form.error.uniqueItems': 'Each item must be different.',
  /** Every message that comes from the backend. */
  'form.error.backend': (message: string): string => message,
};

export type FormStrings = typeof english;

export function useFormStrings(): FormStrings {
  return useStrings(english);
}

export function problemText({ code, detail = '' }: FieldProblem, strings: FormStrings): string {
  const key = `form.error.${code.replace('Properties', 'Items')}` as keyof FormStrings;
  const message = strings[key] as string | ((detail: string) => string);
  return typeof message === 'string' ? message : message(detail);
}
