import { useEffect, useRef, useState } from 'react';
import type { StickyInfiniteList } from 'scrollwork';
import { AppBar, AppbarConnection, StickyList } from 'scrollwork/react';
import { makePlots, swapPairs, type Plot } from '../shared/plots';

function PlotRow({ plot }: { plot: Plot }) {
  const [birds, setBirds] = useState(0);
  return (
    <div className="plot" id={`plot-${plot.id}`}>
      <span>
        {plot.name} <small>{plot.note}</small>
      </span>
      <button onClick={() => setBirds(birds + 1)}>Birds: {birds}</button>
    </div>
  );
}

const renderPlot = (plot: Plot) => <PlotRow plot={plot} />;
const renderField = (plot: Plot) => <h2>{plot.field}</h2>;

export function App() {
  const [plots, setPlots] = useState(makePlots);
  const [bars, setBars] = useState(['title', 'season']);
  const [tips, setTips] = useState(false);
  const [listShown, setListShown] = useState(true);
  const [first, setFirst] = useState(0);
  const [jumps, setJumps] = useState(0);
  const list = useRef<StickyInfiniteList<Plot>>(null);

  useEffect(() => {
    if (jumps) list.current?.scrollToIndex(4010);
  }, [jumps]);

  return (
    <main>
      <nav>
        <button id="tips" onClick={() => setTips(!tips)}>
          Tips
        </button>
        <button id="list" onClick={() => setListShown(!listShown)}>
          List
        </button>
        <button id="bars" onClick={() => setBars(bars.toReversed())}>
          Swap bars
        </button>
        <button id="rows" onClick={() => setPlots(swapPairs)}>
          Swap rows
        </button>
        <button id="jump" onClick={() => setJumps(jumps + 1)}>
          Jump
        </button>
        <output>{first}</output>
      </nav>
      <AppbarConnection>
        {bars.map((bar) => (
          <AppBar
            key={bar}
            id={bar}
            minExtent={bar === 'title' ? 56 : 0}
            maxExtent={bar === 'title' ? 140 : 40}
          >
            {bar === 'title' ? <h1>Bird survey</h1> : <p>Spring count</p>}
          </AppBar>
        ))}
        {tips && (
          <AppBar id="tip" maxExtent={40}>
            <p>Count at dawn</p>
          </AppBar>
        )}
        {listShown && (
          <StickyList
            ref={list}
            aria-label="Plots"
            items={plots}
            keyOf="id"
            groupBy="field"
            renderItem={renderPlot}
            renderHeader={renderField}
            onRangeChange={({ detail }) => setFirst(detail.visible.first)}
          >
            {tips && <p slot="before">Press a button for each bird.</p>}
          </StickyList>
        )}
      </AppbarConnection>
    </main>
  );
}
