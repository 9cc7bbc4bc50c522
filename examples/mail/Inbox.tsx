import { useState } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import {
  AppBar,
  AppbarConnection,
  InfiniteScrollPagination,
  ListSelection,
  RefreshIndicator,
  StickyList,
} from 'scrollwork/react';
import type { Mail } from './server';
import { useMail } from './use-mail';

const renderMail = ({ id, from, subject }: Mail) => (
  <div className="mail">
    <input type="checkbox" data-select aria-label={`Select ${subject}`} />
    <b>{from}</b>
    <Link to={`/thread/${id}`} tabIndex={-1}>
      {subject}
    </Link>
  </div>
);

export function Inbox() {
  const navigate = useNavigate();
  const [parameters, setParameters] = useSearchParams();
  const search = parameters.get('q') ?? '';
  const { mails, hasMore, loadMore, refresh, archive, restore } = useMail(search);
  const [selected, setSelected] = useState<number[]>([]);
  const [lastArchived, setLastArchived] = useState<number[]>([]);

  function onSearch(text: string) {
    setSelected([]);
    setParameters(text ? { q: text } : {}, { replace: true });
  }

  async function onArchive() {
    await archive(selected);
    setLastArchived(selected);
    setSelected([]);
  }

  return (
    <main>
      <AppbarConnection>
        <AppBar minExtent={56} maxExtent={128}>
          <header>
            <h1>Inbox</h1>
            <input
              type="search"
              aria-label="Search mail"
              placeholder="Search mail"
              defaultValue={search}
              onChange={({ target }) => onSearch(target.value)}
            />
          </header>
        </AppBar>
        <RefreshIndicator onRefresh={({ detail }) => detail.waitUntil(refresh())}>
          <InfiniteScrollPagination
            disabled={!hasMore}
            preloadOffset={400}
            onLoadMore={({ detail }) => detail.waitUntil(loadMore())}
          >
            <ListSelection<Mail, number>
              mode="multiple"
              selected={selected}
              onSelectionChange={({ detail }) => setSelected(detail.selected)}
              onItemActivate={({ detail }) => navigate(`/thread/${detail.item.id}`)}
            >
              <StickyList
                key={search}
                aria-label="Mail"
                items={mails}
                keyOf="id"
                renderItem={renderMail}
                restoreKey={`inbox ${search}`}
                animateChanges
                stayAtStart
              >
                <p slot="empty">{mails ? 'No mail.' : 'Loading…'}</p>
              </StickyList>
            </ListSelection>
          </InfiniteScrollPagination>
        </RefreshIndicator>
      </AppbarConnection>
      {selected.length > 0 ? (
        <footer>
          {selected.length} selected <button onClick={onArchive}>Archive</button>
        </footer>
      ) : (
        lastArchived.length > 0 && (
          <footer role="status">
            {lastArchived.length} archived
            <button onClick={() => restore(lastArchived).then(() => setLastArchived([]))}>
              Undo
            </button>
          </footer>
        )
      )}
    </main>
  );
}
