module gotime/conformance

go 1.26

require google.golang.org/protobuf v1.36.12
