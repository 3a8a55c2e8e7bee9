import type { ConnectorSummary } from '@porthole/protocol';
import { useId, type ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { Button, DatabaseIcon, Notice } from '../ui/index.ts';
import { connectionStrings } from './strings.ts';

function TypeSummary({ connector }: { connector: ConnectorSummary }): ReactElement {
  return (
    <>
      <span className="ph-type-icon">
        <DatabaseIcon />
      </span>
      <span className="ph-type-text">
        <span className="ph-type-name">{connector.name}</span>{' '}
        <span className="ph-hint">{connector.description}</span>
      </span>
    </>
  );
}

export function TypeChoice(props: {
  connectors: ConnectorSummary[];
  onChoose: (type: string) => void;
}): ReactElement {
  const strings = useStrings(connectionStrings);
  const labelId = useId();
  if (props.connectors.length === 0) return <Notice>{strings['connection.noTypes']}</Notice>;
  return (
    <div className="ph-types" role="group" aria-labelledby={labelId}>
      <p className="ph-type-name" id={labelId}>
        {strings['connection.chooseType']}
      </p>
      {props.connectors.map((connector) => (
        <button
          key={connector.type}
          type="button"
          className="ph-type"
          onClick={() => props.onChoose(connector.type)}
        >
          <TypeSummary connector={connector} />
        </button>
      ))}
    </div>
  );
}

export function ChosenType(props: {
  connector: ConnectorSummary;
  onChange: (() => void) | undefined;
}): ReactElement {
  const strings = useStrings(connectionStrings);
  return (
    <div className="ph-chosen-type">
      <TypeSummary connector={props.connector} />
      {props.onChange && (
        <Button variant="link" onClick={props.onChange}>
          {strings['connection.changeType']}
        </Button>
      )}
    </div>
  );
}
