'use client';

import { useState } from 'react';
import { AppBar, AppbarConnection, InfiniteScrollPagination, StickyList } from 'scrollwork/react';
import { makePlots, type Plot } from '../../../shared/plots';

const ALL = makePlots();
const PAGE = 5;

const renderPlot = (plot: Plot) => (
  <div className="plot" id={`plot-${plot.id}`}>
    {plot.name}
  </div>
);
const renderField = (plot: Plot) => <h2>{plot.field}</h2>;

export default function Feed() {
  const [plots, setPlots] = useState(() => ALL.slice(0, PAGE));
  const [extent, setExtent] = useState(140);

  async function loadMore() {
    setPlots(({ length }) => ALL.slice(0, length + PAGE));
    return plots.length + PAGE < ALL.length;
  }

  return (
    <main>
      <nav>
        <output>{Math.round(extent)}</output>
      </nav>
      <AppbarConnection>
        <AppBar
          id="title"
          minExtent={56}
          maxExtent={140}
          onAppbarChange={({ detail }) => setExtent(detail.extent)}
        >
          <h1>Bird survey</h1>
        </AppBar>
        <InfiniteScrollPagination onLoadMore={({ detail }) => detail.waitUntil(loadMore())}>
          <StickyList
            aria-label="Plots"
            items={plots}
            keyOf="id"
            groupBy="field"
            renderItem={renderPlot}
            renderHeader={renderField}
          >
            <p slot="empty">No plots.</p>
          </StickyList>
        </InfiniteScrollPagination>
      </AppbarConnection>
    </main>
  );
}
