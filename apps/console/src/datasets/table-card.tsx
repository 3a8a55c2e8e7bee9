import { useId, type ReactNode } from 'react';
import { Failure, Loading } from '../ui/feedback.tsx';

interface TableCardProps<Item> {
  title: string;
  hint: string;
  actions?: ReactNode;
  /** Undefined while they load. */
  items: Item[] | undefined;
  error?: Error | undefined;
  empty?: string;
  /** Each heading, and what its cells show. */
  columns: Record<string, (item: Item) => ReactNode>;
  keyOf: (item: Item) => string | number;
  itemActions?: (item: Item) => ReactNode;
}

/** A titled table, as one section of a page. */
export function TableCard<Item>(props: TableCardProps<Item>): ReactNode {
  const { title, hint, actions, items, error, empty, columns, keyOf, itemActions } = props;
  const titleId = useId();
  return (
    <section className="card list" aria-labelledby={titleId}>
      <div className="section-bar">
        <div>
          <h2 id={titleId}>{title}</h2>
          <p className="muted">{hint}</p>
        </div>
        {actions && <div className="actions">{actions}</div>}
      </div>
      {error && <Failure error={error} />}
      {!items && !error && <Loading />}
      {items?.length === 0 && <p className="empty">{empty}</p>}
      {items && items.length > 0 && (
        <table className="facts" aria-labelledby={titleId}>
          <thead>
            <tr>
              {Object.keys(columns).map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
              {itemActions && (
                <th scope="col">
                  <span className="visually-hidden">Actions</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {items.map((item) => (
              <tr key={keyOf(item)}>
                {Object.entries(columns).map(([heading, cell]) => (
                  <td key={heading} data-heading={heading}>
                    {cell(item)}
                  </td>
                ))}
                {itemActions && (
                  <td>
                    <div className="row-actions">{itemActions(item)}</div>
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}

export function code(text: string | null): ReactNode {
  return text && <code>{text}</code>;
}
