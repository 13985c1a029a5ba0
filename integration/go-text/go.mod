module gotime/integration/text

go 1.26.0

require (
	github.com/prometheus/common v0.74.0
	google.golang.org/protobuf v1.36.12
)

require github.com/prometheus/client_model v0.6.3 // indirect
