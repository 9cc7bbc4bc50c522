// A Server Component: it passes data, and a template in place of a render function.
import Link from 'next/link';
import { AppBar, AppbarConnection, StickyInfiniteList } from 'scrollwork/react';
import { makePlots } from '../../shared/plots';

const ROW = '<div class="plot" data-text="name"></div>';

export default function Plots() {
  const plots = makePlots().slice(0, 500);
  return (
    <main>
      <nav>
        <Link href="/feed">Feed</Link>
      </nav>
      <AppbarConnection>
        <AppBar id="title" minExtent={56} maxExtent={140}>
          <h1>Bird survey</h1>
        </AppBar>
        <StickyInfiniteList aria-label="Plots" items={plots} keyOf="id">
          <template data-item dangerouslySetInnerHTML={{ __html: ROW }} />
          {plots.slice(0, 30).map(({ id, name }, index) => (
            <div key={id} data-index={index}>
              <div className="plot">{name}</div>
            </div>
          ))}
        </StickyInfiniteList>
      </AppbarConnection>
    </main>
  );
}
