// The two Go ends of the chain: the client that calls the TypeScript gateway, and the backend that the gateway calls.
//
//	go-services backend
//	go-services client URL connect|grpc TIMEOUT|none Expiry|Sleep ARGUMENT
//
// Both stop when their standard input closes, so neither outlives the program that started it.
package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"net/http"
	"os"
	"time"
)

// The messages are protobuf's own Timestamp and Duration, so the service needs no generated code.
const (
	expiryPath = "/example.Leases/Expiry"
	sleepPath  = "/example.Leases/Sleep"
)

func main() {
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		io.Copy(io.Discard, os.Stdin)
		cancel()
	}()
	switch args := os.Args[1:]; {
	case len(args) == 1 && args[0] == "backend":
		serve(ctx)
	case len(args) == 6 && args[0] == "client":
		call(ctx, args[1], args[2], args[3], args[4], args[5])
	default:
		log.Fatal("usage: backend, or client URL PROTOCOL TIMEOUT METHOD ARGUMENT")
	}
}

// plainHTTP2 is HTTP/2 without TLS, since gRPC needs HTTP/2 and loopback has no certificate.
func plainHTTP2() *http.Protocols {
	protocols := new(http.Protocols)
	protocols.SetUnencryptedHTTP2(true)
	return protocols
}

func logStart(ctx context.Context, side, method, argument string) {
	left := "no deadline"
	if deadline, ok := ctx.Deadline(); ok {
		left = time.Until(deadline).String() + " left"
	}
	fmt.Printf("%s: %s(%s), %s\n", side, method, argument, left)
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
