package main

import (
	"context"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"

	"connectrpc.com/connect"
	"google.golang.org/protobuf/types/known/durationpb"
	"google.golang.org/protobuf/types/known/timestamppb"
)

const leaseLength = time.Hour + time.Nanosecond

// serve prints its URL, and then answers over both Connect and gRPC until ctx ends.
func serve(ctx context.Context) {
	mux := http.NewServeMux()
	mux.Handle(expiryPath, connect.NewUnaryHandlerSimple(expiryPath, expiry))
	mux.Handle(sleepPath, connect.NewUnaryHandlerSimple(sleepPath, sleep))
	server := &http.Server{Handler: mux, Protocols: plainHTTP2()}
	context.AfterFunc(ctx, func() { server.Close() })

	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	fmt.Printf("http://%s\n", listener.Addr())
	if err := server.Serve(listener); err != http.ErrServerClosed {
		log.Fatal(err)
	}
}

func expiry(ctx context.Context, start *timestamppb.Timestamp) (*timestamppb.Timestamp, error) {
	logStart(ctx, "backend", "Expiry", start.AsTime().Format(time.RFC3339Nano))
	return timestamppb.New(start.AsTime().Add(leaseLength)), nil
}

func sleep(ctx context.Context, d *durationpb.Duration) (*durationpb.Duration, error) {
	logStart(ctx, "backend", "Sleep", d.AsDuration().String())
	select {
	case <-time.After(d.AsDuration()):
		return durationpb.New(d.AsDuration()), nil
	case <-ctx.Done():
		fmt.Println("backend: failed:", ctx.Err())
		return nil, ctx.Err()
	}
}
