<script setup lang="ts">
import 'scrollwork/app-bar.js';
import 'scrollwork/appbar-connection.js';
import type {} from 'scrollwork/types/vue';
import { StickyList } from 'scrollwork/vue';
import { reactive, ref, useTemplateRef } from 'vue';
import { makePlots, swapPairs } from '../shared/plots';
import PlotRow from './PlotRow.vue';

const plots = reactive(makePlots());
const bars = reactive(['title', 'season']);
const tips = ref(false);
const listShown = ref(true);
const first = ref(0);
const list = useTemplateRef('list');

const swapRows = () => plots.splice(0, plots.length, ...swapPairs(plots));
const jump = () => list.value?.$el.scrollToIndex(4010);
</script>

<template>
  <main>
    <nav>
      <button id="tips" @click="tips = !tips">Tips</button>
      <button id="list" @click="listShown = !listShown">List</button>
      <button id="bars" @click="bars.reverse()">Swap bars</button>
      <button id="rows" @click="swapRows">Swap rows</button>
      <button id="jump" @click="jump">Jump</button>
      <output>{{ first }}</output>
    </nav>
    <appbar-connection>
      <app-bar
        v-for="bar in bars"
        :id="bar"
        :key="bar"
        :min-extent="bar === 'title' ? 56 : 0"
        :max-extent="bar === 'title' ? 140 : 40"
      >
        <h1 v-if="bar === 'title'">Bird survey</h1>
        <p v-else>Spring count</p>
      </app-bar>
      <app-bar v-if="tips" id="tip" max-extent="40"><p>Count at dawn</p></app-bar>
      <StickyList
        v-if="listShown"
        ref="list"
        aria-label="Plots"
        :items="plots"
        key-of="id"
        group-by="field"
        @range-change="first = $event.detail.visible.first"
      >
        <template #header="{ item }"
          ><h2>{{ item.field }}</h2></template
        >
        <template #item="{ item }"><PlotRow :plot="item" /></template>
        <p v-if="tips" slot="before">Press a button for each bird.</p>
      </StickyList>
    </appbar-connection>
  </main>
</template>
