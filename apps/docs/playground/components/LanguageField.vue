<script setup lang="ts">
import { useId } from "vue";
import type { Fault } from "../attempt.ts";
import { LANGUAGES } from "../languages.ts";

defineProps<{ label: string; fault?: Fault }>();
const language = defineModel<string>({ required: true });
const id = useId();
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <select :id="id" v-model="language" :aria-invalid="Boolean(fault)" :aria-describedby="`${id}-note`">
      <option v-for="[tag, name] in LANGUAGES" :key="tag" :value="tag" :lang="tag">{{ name }}</option>
      <option v-if="!LANGUAGES.has(language)" :value="language">{{ language }}</option>
    </select>
    <div :id="`${id}-note`" aria-live="polite">
      <p v-if="fault" class="fault">{{ fault.message }}</p>
    </div>
  </div>
</template>
