<script setup lang="ts">
import type { Row } from "../rows.ts";

defineProps<{ caption: string; rows: Row[]; language?: string }>();
</script>

<template>
  <table class="rows">
    <caption>{{ caption }}</caption>
    <tbody>
      <tr v-for="[name, value, isRefusal] in rows" :key="name">
        <th scope="row">{{ name }}</th>
        <td v-if="isRefusal" class="refusal">{{ value }}</td>
        <td v-else :lang="language" dir="auto">{{ value }}</td>
      </tr>
    </tbody>
  </table>
</template>
