import { useEffect, useRef, useState } from 'react';
import type { StickyInfiniteList } from 'scrollwork';
import 'scrollwork/app-bar.js';
import 'scrollwork/appbar-connection.js';
import { StickyList } from 'scrollwork/react';
import type {} from 'scrollwork/types/react';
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
      <appbar-connection suppressHydrationWarning>
        {bars.map((bar) => (
          <app-bar
            key={bar}
            id={bar}
            min-extent={bar === 'title' ? 56 : 0}
            max-extent={bar === 'title' ? 140 : 40}
            suppressHydrationWarning
          >
            {bar === 'title' ? <h1>Bird survey</h1> : <p>Spring count</p>}
          </app-bar>
        ))}
        {tips && (
          <app-bar id="tip" max-extent="40">
            <p>Count at dawn</p>
          </app-bar>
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
      </appbar-connection>
    </main>
  );
}
