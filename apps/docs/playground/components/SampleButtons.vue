<script setup lang="ts">
import type { Samples } from "../samples.ts";
import type { State } from "../state.ts";

const { state } = defineProps<{ samples: Samples; state: State }>();
const emit = defineEmits<{ fill: [] }>();

function fill(sample: Partial<State>): void {
  Object.assign(state, sample);
  emit("fill");
}
</script>

<template>
  <div class="samples">
    <span class="note">Try</span>
    <button v-for="(sample, label) in samples" :key="label" type="button" @click="fill(sample())">
      {{ label }}
    </button>
  </div>
</template>
