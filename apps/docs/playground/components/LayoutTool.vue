<script setup lang="ts">
import { computed, ref, useTemplateRef } from "vue";
import { inLanguage, layoutView } from "../layout-view.ts";
import { LAYOUT_SAMPLES } from "../samples.ts";
import { INITIAL_STATE, type State } from "../state.ts";
import LanguageField from "./LanguageField.vue";
import RowTable from "./RowTable.vue";
import SampleButtons from "./SampleButtons.vue";
import TextField from "./TextField.vue";

const { state } = defineProps<{ state: State }>();
const view = computed(() => layoutView(state));
const layoutField = useTemplateRef("layoutField");

/** The value that the page itself put in the field. It is no fault of the reader's if that does not fit. */
const sampleValue = ref(INITIAL_STATE.value);
const isSample = computed(() => state.value === sampleValue.value);

function setLanguage(language: string): void {
  const wasSample = isSample.value;
  Object.assign(state, inLanguage(state, language));
  if (wasSample) sampleValue.value = state.value;
}

function takeAdvice(suggestion: string): void {
  state.layout = suggestion;
  // The button is about to go, and would take the focus with it.
  layoutField.value?.$el.querySelector("input").focus();
}
</script>

<template>
  <section class="stack" aria-labelledby="layouts">
    <div>
      <h2 id="layouts">Format and parse</h2>
      <p class="lead">A layout shows how the reference time, Mon Jan 2 15:04:05 MST 2006, would be written.</p>
    </div>
    <div class="columns">
      <div class="stack">
        <div class="pair uneven">
          <TextField ref="layoutField" v-model="state.layout" label="Layout" :fault="view.faults.layout" />
          <LanguageField
            :model-value="state.language"
            label="Language"
            :fault="view.faults.language"
            @update:model-value="setLanguage"
          />
        </div>
        <SampleButtons :samples="LAYOUT_SAMPLES" :state="state" @fill="sampleValue = state.value" />
        <div class="advice" aria-live="polite">
          <template v-if="view.slips[0]">
            <ul>
              <li v-for="{ message } in view.slips" :key="message">{{ message }}</li>
            </ul>
            <button v-if="view.slips[0].suggestion" type="button" @click="takeAdvice(view.slips[0].suggestion)">
              Use <code>{{ view.slips[0].suggestion }}</code>
            </button>
          </template>
        </div>
      </div>
      <div class="card stack beside">
        <div>
          <h3>Elements</h3>
          <p class="pieces">
            <span v-for="(piece, index) in view.pieces" :key="index" :class="piece.field" :title="piece.meaning">{{
              piece.text
            }}</span>
          </p>
        </div>
        <div v-if="view.output !== undefined">
          <h3>Output</h3>
          <output class="pieces" aria-label="Output" :lang="state.language">
            <span v-for="(piece, index) in view.pieces" :key="index" :class="piece.field">{{ piece.output }}</span>
          </output>
        </div>
        <table v-if="view.legend.length" class="legend" aria-label="What each element means">
          <tbody>
            <tr v-for="piece in view.legend" :key="piece.text">
              <th scope="row"><span :class="piece.field">{{ piece.text }}</span></th>
              <td>{{ piece.meaning }}</td>
              <td>{{ piece.output }}</td>
            </tr>
          </tbody>
        </table>
        <p v-else class="note">This layout has no elements, so it prints the same for every time.</p>
      </div>
      <div class="stack">
        <div class="pair">
          <TextField v-model="state.time" label="Time" :fault="view.faults.time" :note="view.timeNote" />
          <TextField v-model="state.zone" label="Zone" list="zones" :fault="view.faults.zone" />
        </div>
        <TextField
          v-model="state.value"
          label="Value to parse"
          :fault="isSample ? undefined : view.faults.value"
          :note="view.faults.value && 'This sample is for another layout. Type a value to parse it.'"
        />
        <RowTable v-if="view.parsed.length" class="card" caption="Parsed" :rows="view.parsed" />
      </div>
    </div>
  </section>
</template>
