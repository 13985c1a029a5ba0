// For the sibling packages. Nothing here is promised to users.

// Built siblings import this entry alone, which spares Node the load of a second module.
export * from "./index.ts";
export { checkSpan } from "./spans/span.ts";
