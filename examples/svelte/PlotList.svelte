<script>
  import 'scrollwork/sticky-infinite-list.js';
  import PlotRow from './PlotRow.svelte';

  let { plots, tips, onfirst } = $props();
  let list;
  let rows = $state.raw([]);
  let headers = $state.raw([]);

  export const scrollToIndex = (index) => list.scrollToIndex(index);

  function show({ detail }) {
    ({ rows, headers } = detail);
    onfirst(detail.visible.first);
  }
</script>

<sticky-infinite-list
  bind:this={list}
  controlled
  aria-label="Plots"
  key-of="id"
  group-by="field"
  onrange-change={show}
  {@attach (element) => void (element.items = plots)}
>
  <div slot="rows">
    {#each headers as { index, item } (index)}
      <h2 data-header-index={index}>{item.field}</h2>
    {/each}
    {#each rows as { key, index, item } (key)}
      <div data-index={index}><PlotRow plot={item} /></div>
    {/each}
  </div>
  {#if tips}<p slot="before">Press a button for each bird.</p>{/if}
</sticky-infinite-list>
