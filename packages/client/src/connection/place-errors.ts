import type { FieldIssue } from '@porthole/protocol';
import type { PortholeError } from '../transport/porthole-error.ts';

export interface PlacedErrors {
  nameError: string | undefined;
  /** With paths from the root of the configuration. */
  errors: FieldIssue[];
}

export const NO_ERRORS: PlacedErrors = { nameError: undefined, errors: [] };

function issuesOf({ details, message, code }: PortholeError): FieldIssue[] {
  if (details?.errors?.length) return details.errors;
  return details?.field ? [{ loc: details.field.split('.'), msg: message, type: code }] : [];
}

/** Sorts a refused test or save by the field that is to blame. */
export function placeErrors(error: PortholeError): PlacedErrors {
  const issues = issuesOf(error);
  const nameIssue = issues.find(({ loc }) => loc.length === 1 && loc[0] === 'name');
  const errors = issues
    .filter((issue) => issue !== nameIssue)
    .map((issue) =>
      issue.loc[0] === 'configuration' ? { ...issue, loc: issue.loc.slice(1) } : issue,
    );
  return { nameError: nameIssue?.msg, errors };
}
