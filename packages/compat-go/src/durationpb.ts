export { AsDuration, CheckValid, IsValid, New } from "./protobuf/duration.ts";
