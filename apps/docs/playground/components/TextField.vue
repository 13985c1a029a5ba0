<script setup lang="ts">
import { useId } from "vue";
import type { Fault } from "../attempt.ts";

defineProps<{ label: string; fault?: Fault; result?: string; note?: string; list?: string }>();
const text = defineModel<string>();
const id = useId();
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <input
      :id="id"
      v-model="text"
      :list="list"
      :aria-invalid="Boolean(fault)"
      :aria-describedby="`${id}-note`"
      autocapitalize="off"
      autocomplete="off"
      spellcheck="false"
    >
    <div :id="`${id}-note`" aria-live="polite">
      <div v-if="fault" class="fault">
        <code v-if="fault.place">{{ fault.place.before }}<mark>{{ fault.place.at }}</mark>{{ fault.place.after }}</code>
        <p>{{ fault.message }}</p>
      </div>
      <p v-else-if="note" class="note"><strong v-if="result" class="result">{{ result }}</strong>{{ note }}</p>
    </div>
  </div>
</template>
