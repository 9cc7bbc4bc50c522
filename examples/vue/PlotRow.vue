<script setup lang="ts">
import { ref } from 'vue';
import type { Plot } from '../shared/plots';

defineProps<{ plot: Plot }>();
const birds = ref(0);
</script>

<template>
  <div :id="`plot-${plot.id}`" class="plot">
    <span
      >{{ plot.name }} <small>{{ plot.note }}</small></span
    >
    <button @click="birds++">Birds: {{ birds }}</button>
  </div>
</template>
