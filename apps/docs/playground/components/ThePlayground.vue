<script setup lang="ts">
import { zoneNames } from "@gotime/zones";
import { onUnmounted, reactive, watch } from "vue";
import { followAddressBar } from "../address-bar.ts";
import { INITIAL_STATE } from "../state.ts";
import DistanceTool from "./DistanceTool.vue";
import LayoutTool from "./LayoutTool.vue";
import TimestampTool from "./TimestampTool.vue";
import "./page.css";
import "./controls.css";
import "./results.css";

const zones = zoneNames();
const state = reactive({ ...INITIAL_STATE });
const addressBar = followAddressBar(state);
watch(state, addressBar.write);
onUnmounted(addressBar.stop);
</script>

<template>
  <main class="playground">
    <h1>Playground</h1>
    <p class="lead">gotime, running in your browser. The address holds what you type, so you can share it as a link.</p>
    <LayoutTool :state="state" />
    <TimestampTool :state="state" :zones="zones" />
    <DistanceTool :state="state" />
    <datalist id="zones">
      <option v-for="name in zones" :key="name" :value="name" />
    </datalist>
  </main>
</template>
