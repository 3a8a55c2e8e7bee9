import {
  applyRuntime,
  cleanValues,
  parseConfiguration,
  restoreSecrets,
  type Connector,
  type Parsed,
} from '@porthole/connectors';
import type { FieldIssue, FormValues } from '@porthole/protocol';
import { invalidFields } from '../http/api-error.ts';

/** A configuration as someone sent it, perhaps unfinished, with stored secrets in place of masks. */
export interface Draft {
  connector: Connector;
  /** Whose address policy applies. */
  tenantId: string | null;
  values: FormValues;
  /** Masks that no stored secret may fill. */
  secretErrors: FieldIssue[];
}

export function draftOf(
  owner: Pick<Draft, 'connector' | 'tenantId'>,
  given: FormValues,
  stored?: FormValues,
): Draft {
  const { connector } = owner;
  const { values, errors } = restoreSecrets(connector, cleanValues(connector, given), stored);
  return { ...owner, values, secretErrors: errors };
}

export function validateDraft({ connector, values, secretErrors }: Draft): Parsed<FormValues> {
  const parsed = parseConfiguration(connector, values);
  if (secretErrors.length === 0) return parsed;
  const reported = secretErrors.map(({ loc }) => loc.join('.'));
  const others = parsed.valid ? [] : parsed.errors;
  return {
    valid: false,
    errors: [...secretErrors, ...others.filter(({ loc }) => !reported.includes(loc.join('.')))],
  };
}

function orRefuse(parsed: Parsed<FormValues>, key: string): FormValues {
  if (parsed.valid) return parsed.data;
  throw invalidFields(parsed.errors.map((error) => ({ ...error, loc: [key, ...error.loc] })));
}

export function requireValid(draft: Draft): FormValues {
  return orRefuse(validateDraft(draft), 'configuration');
}

export function withRuntime(
  connector: Connector,
  configuration: FormValues,
  runtimeData: FormValues,
): FormValues {
  return orRefuse(applyRuntime(connector, configuration, runtimeData), 'runtime_data');
}
