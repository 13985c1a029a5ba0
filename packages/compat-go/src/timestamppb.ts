export { AsTime, CheckValid, IsValid, New, Now } from "./protobuf/timestamp.ts";
