<script>
  let { plot } = $props();
  let birds = $state(0);
</script>

<div class="plot" id="plot-{plot.id}">
  <span>{plot.name} <small>{plot.note}</small></span>
  <button onclick={() => birds++}>Birds: {birds}</button>
</div>
