import {
  CONDITIONS,
  CONDITIONS_BY_KIND,
  datasetColumn,
  EMPTY_VALUE,
  kindOfColumn,
  listColumnValues,
  NULL_VALUE,
  titleOfColumn,
  toListed,
  toPortholeError,
  type ConditionName,
  type FilterRule,
  type LoadSchema,
} from '@porthole/client';
import type { Dataset, FilterValue, FormSchema } from '@porthole/protocol';
import type { ReactElement } from 'react';
import { usePorthole } from '../provider/context.ts';
import { formOf, listOf } from './schemas.ts';
import { SettingsForm } from './settings-form.tsx';
import { useExplorerStrings, type ExplorerStrings } from './strings.ts';

const INPUTS: Record<string, FormSchema> = {
  text: { type: 'string', maxLength: 1000 },
  number: { type: 'number' },
  date: { type: 'string', format: 'date' },
};

export function valueText(value: FilterValue, strings: ExplorerStrings): string {
  const listed = toListed(value);
  if (listed === NULL_VALUE) return strings['explorer.nullValue'];
  return listed === EMPTY_VALUE ? strings['explorer.emptyValue'] : String(listed);
}

interface FilterFormProps {
  dataset: Dataset;
  rule: FilterRule;
  onChange: (rule: FilterRule) => void;
}

/** A column, a condition that fits its kind, and a value that fits the condition. */
export function FilterForm({ dataset, rule, onChange }: FilterFormProps): ReactElement {
  const { transport } = usePorthole();
  const strings = useExplorerStrings();
  const conditionsOf = (name: string | undefined): ConditionName[] => {
    const column = datasetColumn(dataset, name);
    return column ? CONDITIONS_BY_KIND[kindOfColumn(column)] : [];
  };
  const input = rule.condition && CONDITIONS[rule.condition].input;
  const columns = dataset.columns.filter(
    (one) => one.filterable || one.column_name === rule.column,
  );
  const head = {
    column: {
      title: strings['explorer.column'],
      ...listOf(columns.map((one) => [one.column_name, titleOfColumn(one)])),
    },
    condition: rule.column !== undefined && {
      title: strings['explorer.condition'],
      ...listOf(conditionsOf(rule.column).map((name) => [name, strings[`explorer.if.${name}`]])),
    },
  };

  function changeHead({ column, condition }: FilterRule): void {
    if (column) onChange({ column, condition: conditionsOf(column)[0] });
    else if (condition)
      onChange({
        ...rule,
        condition,
        value: CONDITIONS[condition].input === input ? rule.value : undefined,
      });
  }

  const loadValues: LoadSchema = async (_values, options) => {
    const field = {
      title: strings['explorer.values'],
      type: 'array',
      'x-dynamic': true,
      'x-allowCustomValue': true,
    };
    try {
      const { result, truncated } = await listColumnValues(
        transport,
        { datasetId: dataset.id, column: rule.column ?? '' },
        options,
      );
      const items = listOf(result.map((value) => [toListed(value), valueText(value, strings)]));
      return formOf({ value: { ...field, items, 'x-truncated': truncated } });
    } catch (cause) {
      // As the field's own failure, which leaves values to be typed.
      const { code, message } = toPortholeError(cause);
      return formOf({ value: { ...field, items: { enum: [] }, 'x-error': { code, message } } });
    }
  };

  return (
    <>
      <SettingsForm
        schema={formOf(head, 'column', 'condition')}
        values={rule}
        onChange={changeHead}
      />
      {input && (
        <SettingsForm
          key={`${input}:${rule.column}`}
          schema={formOf({ value: { title: strings['explorer.value'], ...INPUTS[input] } })}
          loadSchema={input === 'list' ? loadValues : undefined}
          values={{ value: rule.value }}
          onChange={({ value }) => onChange({ ...rule, value })}
        />
      )}
    </>
  );
}
