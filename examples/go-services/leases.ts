// The service that the gateway and the backend both offer. A real project generates this file from:
//
//   service Leases {
//     rpc Expiry(google.protobuf.Timestamp) returns (google.protobuf.Timestamp);
//     rpc Sleep(google.protobuf.Duration) returns (google.protobuf.Duration);
//   }

import { create, createFileRegistry, type DescMessage } from "@bufbuild/protobuf";
import type { GenService } from "@bufbuild/protobuf/codegenv2";
import { DurationSchema, FileDescriptorProtoSchema, TimestampSchema } from "@bufbuild/protobuf/wkt";

type Unary<Schema extends DescMessage> = { methodKind: "unary"; input: Schema; output: Schema };
type LeasesService = GenService<{ expiry: Unary<typeof TimestampSchema>; sleep: Unary<typeof DurationSchema> }>;

const imports = [TimestampSchema.file, DurationSchema.file];
const file = create(FileDescriptorProtoSchema, {
  name: "leases.proto",
  package: "example",
  syntax: "proto3",
  dependency: imports.map(({ proto }) => proto.name),
  service: [
    {
      name: "Leases",
      method: [
        { name: "Expiry", inputType: ".google.protobuf.Timestamp", outputType: ".google.protobuf.Timestamp" },
        { name: "Sleep", inputType: ".google.protobuf.Duration", outputType: ".google.protobuf.Duration" },
      ],
    },
  ],
});
const registry = createFileRegistry(file, (name) => imports.find(({ proto }) => proto.name === name));

export const Leases = registry.getService("example.Leases") as LeasesService;
