// Every way to hand a Timestamp or a Duration to protobuf-es, to protobufjs and to gRPC.

import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import * as es from "@bufbuild/protobuf";
import * as wkt from "@bufbuild/protobuf/wkt";
import * as grpc from "@grpc/grpc-js";
import * as loader from "@grpc/proto-loader";
import protobuf from "protobufjs";

const PROTO = fileURLToPath(new URL("meeting.proto", import.meta.url));

/** Where a Meeting can hold a message of `type`: how to put one there, and how to find it. */
export function placesFor(type: string) {
  const field = type.toLowerCase();
  return {
    "a field": { put: (value) => ({ [field]: value }), find: (meeting) => meeting[field] },
    "a nested field": { put: (value) => ({ next: { [field]: value } }), find: (meeting) => meeting.next[field] },
    "a list": { put: (value) => ({ [`${field}s`]: [value] }), find: (meeting) => meeting[`${field}s`][0] },
    "a map": { put: (a) => ({ [`${field}ByName`]: { a } }), find: (meeting) => meeting[`${field}ByName`].a },
    "a oneof": { put: (value) => ({ [`${field}Choice`]: value }), find: (meeting) => meeting[`${field}Choice`] },
  };
}

const definition = loader.loadSync(PROTO);
const root = protobuf.loadSync(PROTO);

/** What a receiver finds in the bytes of a message. */
const receive = (name: string, bytes: Uint8Array) => root.lookupType(name).decode(bytes);

/** The loader's descriptors lack their imports, so protobuf-es gets its own from the same fields. */
function meetingSchema() {
  const { MESSAGE, STRING } = wkt.FieldDescriptorProto_Type;
  const { OPTIONAL, REPEATED } = wkt.FieldDescriptorProto_Label;
  const pathOf = (type: string) => `.${type}`;
  const fields = root.lookupType("Meeting").fieldsArray;
  const entryOf = ({ name }) => `${name[0].toUpperCase()}${name.slice(1)}Entry`;
  const meeting = {
    name: "Meeting",
    oneofDecl: [{ name: "choice" }],
    field: fields.map((field) => ({
      name: field.name,
      jsonName: field.name,
      number: field.id,
      type: MESSAGE,
      typeName: pathOf(field.map ? `Meeting.${entryOf(field)}` : field.type),
      label: field.map || field.repeated ? REPEATED : OPTIONAL,
      oneofIndex: field.partOf ? 0 : undefined,
    })),
    nestedType: fields
      .filter((field) => field.map)
      .map((field) => ({
        name: entryOf(field),
        options: { mapEntry: true },
        field: [
          { name: "key", number: 1, type: STRING },
          { name: "value", number: 2, type: MESSAGE, typeName: pathOf(field.type) },
        ],
      })),
  };
  const imports = [wkt.TimestampSchema.file, wkt.DurationSchema.file];
  const dependency = imports.map(({ proto }) => proto.name);
  const file = es.create(wkt.FileDescriptorProtoSchema, {
    name: "meeting.proto",
    syntax: "proto3",
    dependency,
    messageType: [meeting],
  });
  return es.createFileRegistry(file, (name) => imports[dependency.indexOf(name)]).getMessage("Meeting");
}

const SCHEMAS = { Timestamp: wkt.TimestampSchema, Duration: wkt.DurationSchema, Meeting: meetingSchema() };

/** protobuf-es writes a oneof as `{ case, value }`. */
function withCases(name: string, init) {
  const chosen = name === "Meeting" && Object.keys(init).find((key) => key.endsWith("Choice"));
  return chosen ? { choice: { case: chosen, value: init[chosen] } } : init;
}

/** A message whose fields were set after it was made. */
function assigned(name: string, init, empty) {
  return name === "Meeting" ? Object.assign(empty, init) : init;
}

/** `send` takes the name of a message's type and its fields. `ready` makes a Timestamp or Duration that the route takes. */
function protobufEsRoutes() {
  const route = (write, ready = (_, fields) => fields) => ({
    ready,
    send: (name, init) => receive(name, write(SCHEMAS[name], withCases(name, init), name)),
  });
  const made = (type, fields) => es.create(SCHEMAS[type], fields);
  const set = (schema, init, name) => {
    const fields = name === "Meeting" && init.next ? { next: Object.assign(es.create(schema), init.next) } : init;
    return assigned(name, fields, es.create(schema));
  };
  const viaJson = (schema, message) => es.toBinary(schema, es.fromJson(schema, es.toJson(schema, message)));
  return {
    create: route((schema, init) => es.toBinary(schema, es.create(schema, init))),
    "create and toJson": route((schema, init) => viaJson(schema, es.create(schema, init))),
    toBinary: route((schema, init, name) => es.toBinary(schema, set(schema, init, name)), made),
    toJson: route((schema, init, name) => viaJson(schema, set(schema, init, name)), made),
    clone: route((schema, init, name) => es.toBinary(schema, es.clone(schema, set(schema, init, name))), made),
  };
}

/** As the manual says, protobufjs needs a number for `seconds`, except in `fromObject`. */
const withNumber = (_, { seconds, nanos }) => ({ seconds: Number(seconds), nanos });

function protobufjsRoutes(library) {
  const types = library.loadSync(PROTO);
  const route = (prepare, ready = withNumber) => ({
    ready,
    send(name, init) {
      const type = types.lookupType(name);
      return receive(name, type.encode(prepare(type, init)).finish());
    },
  });
  return {
    encode: route((_, init) => init),
    create: route((type, init) => type.create(init)),
    fromObject: route(
      (type, init) => type.fromObject(init),
      (_, fields) => fields,
    ),
    toObject: route((type, init) => type.toObject(init)),
    verify: route((type, init) => {
      const problem = type.verify(init);
      if (problem) throw new TypeError(problem);
      return init;
    }),
  };
}

const named = (library: string, routes) =>
  Object.entries(routes).map(([name, route]) => [`${library}'s ${name}`, route]);

export const ROUTES = [
  ...named("protobuf-es", protobufEsRoutes()),
  ...named("protobufjs 8", protobufjsRoutes(protobuf)),
  // The one that gRPC's loader brings.
  ...named(
    "protobufjs 7",
    protobufjsRoutes(createRequire(createRequire(import.meta.url).resolve("@grpc/proto-loader"))("protobufjs")),
  ),
  ...["requestSerialize", "responseSerialize"].map((serializer) => [
    `gRPC's ${serializer}`,
    {
      ready: (_, fields) => fields,
      send: (name, init) => receive(name, definition.Mirror[`Echo${name}`][serializer](init)),
    },
  ]),
];

/** A gRPC server on loopback that answers each request with `answer(request)`, and a client of it. */
export async function startMirror(options: loader.Options, answer) {
  const { Mirror } = grpc.loadPackageDefinition(loader.loadSync(PROTO, options));
  const server = new grpc.Server();
  const handle = (call, reply) => reply(null, answer(call.request));
  server.addService(Mirror.service, { EchoMeeting: handle, EchoTimestamp: handle, EchoDuration: handle });
  const port = await new Promise((resolve, reject) => {
    server.bindAsync("127.0.0.1:0", grpc.ServerCredentials.createInsecure(), (error, port) =>
      error ? reject(error) : resolve(port),
    );
  });
  const client = new Mirror(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), { "grpc.enable_http_proxy": 0 });
  return {
    call: (name: string, request) =>
      new Promise((resolve, reject) => {
        client[`Echo${name}`](request, (error, response) => (error ? reject(error) : resolve(response)));
      }),
    [Symbol.dispose]() {
      client.close();
      server.forceShutdown();
    },
  };
}
