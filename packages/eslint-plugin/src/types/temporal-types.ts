// Temporal's types, from TypeScript's own library or from any polyfill. All declare them in a namespace of that name.

import type ts from "typescript";

/** Whether a declaration stands in the namespace `Temporal`. */
export function isOfTemporal(declaration: ts.Node | undefined): boolean {
  for (let node = declaration?.parent; node; node = node.parent) {
    if ("body" in node && (node as ts.ModuleDeclaration).name?.getText() === "Temporal") return true;
  }
  return false;
}

/** Whether `type` is one of Temporal's classes, and not an object of fields or options. */
export function isTemporalValue(type: ts.Type): boolean {
  return isOfTemporal(type.getProperty("toJSON")?.declarations?.[0]);
}

/** Whether `type` is an object of fields from which Temporal, or Intl as it does, reads `field`. */
export function readsField(type: ts.Type, field: string): boolean {
  return type.getProperty(field) !== undefined && type.getProperty("toJSON") === undefined;
}
