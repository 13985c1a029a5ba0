<script setup lang="ts">
import { computed, ref } from "vue";
import { UNIX_UNITS } from "../read-time.ts";
import { TIMESTAMP_SAMPLES } from "../samples.ts";
import type { State } from "../state.ts";
import { timestampView, zoneRows } from "../timestamp-view.ts";
import RangePicture from "./RangePicture.vue";
import RowTable from "./RowTable.vue";
import SampleButtons from "./SampleButtons.vue";
import TextField from "./TextField.vue";

const { state } = defineProps<{ state: State; zones: string[] }>();
const view = computed(() => timestampView(state));
const showsEveryZone = ref(false);
/** A unit from a sample or a link belongs to that number alone. */
const hasChosenUnit = ref(false);

function setStamp(stamp: string): void {
  state.stamp = stamp;
  if (!hasChosenUnit.value) state.unit = "";
}
</script>

<template>
  <section class="stack" aria-labelledby="timestamps">
    <div>
      <h2 id="timestamps">Inspect a timestamp</h2>
      <p class="lead">Paste ISO 8601, a date from mail or HTTP, what Go or Postgres prints, or a Unix number of any size.</p>
    </div>
    <div class="columns">
      <TextField
        :model-value="state.stamp"
        label="Timestamp or Unix number"
        :fault="view.faults.stamp"
        :result="view.found?.instant.toString()"
        :note="view.found?.note"
        @update:model-value="setStamp"
      />
      <div class="pair">
        <div class="field">
          <label for="unit">Unit of a number</label>
          <select id="unit" v-model="state.unit" @change="hasChosenUnit = true">
            <option value="">guess by size</option>
            <option v-for="unit in UNIX_UNITS" :key="unit">{{ unit }}</option>
          </select>
        </div>
        <TextField v-model="state.stampZone" label="Your zone" list="zones" :fault="view.faults.zone" />
      </div>
    </div>
    <SampleButtons :samples="TIMESTAMP_SAMPLES" :state="state" @fill="hasChosenUnit = false" />
    <template v-if="view.found">
      <p v-if="view.found.isSaturated" class="advice">This is past gotime's range. What follows is the nearest bound.</p>
      <div class="columns">
        <div class="stack">
          <RowTable class="card forms" caption="Forms" :rows="view.found.forms" />
          <RowTable class="card" caption="Units" :rows="view.found.units" />
        </div>
        <div class="stack">
          <RowTable class="card" caption="Zones" :rows="view.found.zones" />
          <details :open="showsEveryZone" @toggle="showsEveryZone = $event.target.open">
            <summary>Show all {{ zones.length }} zones</summary>
            <RowTable v-if="showsEveryZone" class="card" caption="Every zone" :rows="zoneRows(view.found.instant, zones)" />
          </details>
          <details>
            <summary>Show the date in {{ view.found.calendars.length }} calendars</summary>
            <RowTable class="card" caption="Calendars, in your zone" :rows="view.found.calendars" />
          </details>
        </div>
      </div>
      <RangePicture :picture="view.found.picture" />
    </template>
  </section>
</template>
