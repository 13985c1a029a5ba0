export { decodeUtf8 as decode } from "@gotime/core/internal";
