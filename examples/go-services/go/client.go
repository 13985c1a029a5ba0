package main

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"time"

	"connectrpc.com/connect"
	"google.golang.org/protobuf/types/known/durationpb"
	"google.golang.org/protobuf/types/known/timestamppb"
)

// call makes one call, and prints the reply or the error's code.
func call(ctx context.Context, url, protocol, timeout, method, argument string) {
	if timeout != "none" {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, must(time.ParseDuration(timeout)))
		defer cancel()
	}
	logStart(ctx, "client", method, argument)
	switch method {
	case "Expiry":
		reply, err := send(ctx, url+expiryPath, protocol, timestamppb.New(must(time.Parse(time.RFC3339, argument))))
		logEnd(reply.AsTime().Format(time.RFC3339Nano), err)
	case "Sleep":
		reply, err := send(ctx, url+sleepPath, protocol, durationpb.New(must(time.ParseDuration(argument))))
		logEnd(reply.AsDuration().String(), err)
	default:
		log.Fatalf("unknown method %q", method)
	}
}

func send[Message any](ctx context.Context, url, protocol string, request *Message) (*Message, error) {
	var options []connect.ClientOption
	if protocol == "grpc" {
		options = append(options, connect.WithGRPC())
	}
	httpClient := &http.Client{Transport: &http.Transport{Protocols: plainHTTP2()}}
	reply, err := connect.NewClient[Message, Message](httpClient, url, options...).CallUnary(ctx, connect.NewRequest(request))
	if err != nil {
		return nil, err
	}
	return reply.Msg, nil
}

func logEnd(reply string, err error) {
	if err != nil {
		fmt.Println("client: failed:", connect.CodeOf(err))
	} else {
		fmt.Println("client: got", reply)
	}
}
