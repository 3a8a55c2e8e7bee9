import type { ReactNode } from 'react';
import type { PagedList } from '../api/use-api.ts';
import { Failure, Loading } from './feedback.tsx';
import { Icon } from './icon.tsx';

interface ListCardProps<Item> {
  list: PagedList<Item>;
  /** What the list holds, as in "tables". */
  noun: string;
  /** Shown when there is nothing, even without a search. */
  empty: ReactNode;
  /** Draws one `<li className="row">`. */
  children: (item: Item) => ReactNode;
}

/** A searchable, paged list with its loading, empty and failed states. */
export function ListCard<Item>({ list, noun, empty, children }: ListCardProps<Item>): ReactNode {
  const { data, error } = list;

  function body(): ReactNode {
    if (error) return <Failure error={error} onRetry={list.reload} />;
    if (!data) return <Loading>{`Loading ${noun}…`}</Loading>;
    if (data.count > 0) return <ul aria-label={noun}>{data.result.map(children)}</ul>;
    return (
      <div className="empty" role="status">
        {list.searched ? `No ${noun} match “${list.searched}”.` : empty}
      </div>
    );
  }

  return (
    <div className="card list">
      <div className="list-bar">
        <label className="search">
          <Icon name="search" />
          <input
            className="input"
            type="search"
            aria-label={`Search ${noun}`}
            placeholder={`Search ${noun}`}
            maxLength={250}
            value={list.search}
            onChange={(event) => list.setSearch(event.target.value)}
          />
        </label>
        {data && !error && data.count > list.pageSize && <Pager list={list} count={data.count} />}
      </div>
      {body()}
    </div>
  );
}

function Pager<Item>({ list, count }: { list: PagedList<Item>; count: number }): ReactNode {
  const { page, pageSize, setPage } = list;
  const last = Math.min(count, (page + 1) * pageSize);
  const [from, to, of] = [page * pageSize + 1, last, count].map((n) => n.toLocaleString('en'));
  return (
    <div className="pager">
      <span className="muted" role="status">{`${from}–${to} of ${of}`}</span>
      <button
        type="button"
        className="button square"
        aria-label="Previous page"
        disabled={page === 0}
        onClick={() => setPage(page - 1)}
      >
        <Icon name="back" />
      </button>
      <button
        type="button"
        className="button square"
        aria-label="Next page"
        disabled={last === count}
        onClick={() => setPage(page + 1)}
      >
        <Icon name="forward" />
      </button>
    </div>
  );
}
