<script>
  import 'scrollwork/app-bar.js';
  import 'scrollwork/appbar-connection.js';
  import { makePlots, swapPairs } from '../shared/plots';
  import PlotList from './PlotList.svelte';

  let plots = $state.raw(makePlots());
  let bars = $state(['title', 'season']);
  let tips = $state(false);
  let listShown = $state(true);
  let first = $state(0);
  let list = $state();
</script>

<main>
  <nav>
    <button id="tips" onclick={() => (tips = !tips)}>Tips</button>
    <button id="list" onclick={() => (listShown = !listShown)}>List</button>
    <button id="bars" onclick={() => bars.reverse()}>Swap bars</button>
    <button id="rows" onclick={() => (plots = swapPairs(plots))}>Swap rows</button>
    <button id="jump" onclick={() => list?.scrollToIndex(4010)}>Jump</button>
    <output>{first}</output>
  </nav>
  <appbar-connection>
    {#each bars as bar (bar)}
      {@const isTitle = bar === 'title'}
      <app-bar id={bar} min-extent={isTitle ? 56 : 0} max-extent={isTitle ? 140 : 40}>
        {#if isTitle}<h1>Bird survey</h1>{:else}<p>Spring count</p>{/if}
      </app-bar>
    {/each}
    {#if tips}<app-bar id="tip" max-extent="40"><p>Count at dawn</p></app-bar>{/if}
    {#if listShown}
      <PlotList bind:this={list} {plots} {tips} onfirst={(index) => (first = index)} />
    {/if}
  </appbar-connection>
</main>
