// For the sibling packages. Nothing here is promised to users.

export { checkSpan } from "./spans/span.ts";
