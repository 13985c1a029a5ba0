// What apps do to the values that they hold.

import _ from "lodash";
import { reactive, readonly, ref } from "vue";

const isObject = (value) => typeof value === "object" && value !== null;

export function deepFreeze(value) {
  if (isObject(value) && !Object.isFrozen(value) && !ArrayBuffer.isView(value)) {
    Object.freeze(value);
    for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  }
  return value;
}

export const DISGUISES = {
  "Vue's ref": (value) => ref(value).value,
  "Vue's readonly": (value) => readonly(reactive(value)),
  "a bare Proxy": (value) => new Proxy(value, {}),
  "a deep clone": (value) => _.cloneDeep(value),
  // A clone is frozen, since Vue would leave a frozen original alone in the tests that follow.
  "a deep freeze": (value) => deepFreeze(_.cloneDeep(value)),
};
