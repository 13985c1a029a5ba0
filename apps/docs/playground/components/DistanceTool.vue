<script setup lang="ts">
import { computed } from "vue";
import { distanceView } from "../distance-view.ts";
import { DISTANCE_SAMPLES } from "../samples.ts";
import type { State } from "../state.ts";
import LanguageField from "./LanguageField.vue";
import RowTable from "./RowTable.vue";
import SampleButtons from "./SampleButtons.vue";
import TextField from "./TextField.vue";

const { state } = defineProps<{ state: State }>();
const view = computed(() => distanceView(state));
</script>

<template>
  <section class="stack" aria-labelledby="distances">
    <div>
      <h2 id="distances">Measure a distance</h2>
      <p class="lead">A Duration is the time that passed. A span counts months and days on the calendar of a zone.</p>
    </div>
    <div class="columns">
      <div class="pair">
        <TextField v-model="state.from" label="From" :fault="view.faults.from" :note="view.notes.from" />
        <TextField v-model="state.to" label="To" :fault="view.faults.to" :note="view.notes.to" />
      </div>
      <div class="pair">
        <TextField v-model="state.distanceZone" label="Zone of the calendar" list="zones" :fault="view.faults.zone" />
        <LanguageField v-model="state.distanceLanguage" label="Language of the words" :fault="view.faults.language" />
      </div>
    </div>
    <SampleButtons :samples="DISTANCE_SAMPLES" :state="state" />
    <div v-if="view.found" class="trio">
      <RowTable class="card" caption="As a Duration" :rows="view.found.duration" />
      <RowTable class="card" caption="As a span" :rows="view.found.span" />
      <RowTable class="card words" caption="In words" :rows="view.found.words" :language="state.distanceLanguage" />
    </div>
  </section>
</template>
