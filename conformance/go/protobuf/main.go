// Protobuf reads a JSON list of messages, and prints what timestamppb and durationpb make of each.
//
//	[{"seconds": "1", "nanos": -1}, null]
package main

import (
	"encoding/json"
	"log"
	"os"
	"strconv"
	"time"

	"google.golang.org/protobuf/types/known/durationpb"
	"google.golang.org/protobuf/types/known/timestamppb"
)

type fields struct {
	Seconds int64 `json:"seconds,string"`
	Nanos   int32 `json:"nanos"`
}

type answer struct {
	// What AsTime or AsDuration gave.
	Value []string `json:"value"`
	// What New made of that value.
	New     fields `json:"new"`
	IsValid bool   `json:"isValid"`
	Error   string `json:"error"`
}

type message interface {
	GetSeconds() int64
	GetNanos() int32
	IsValid() bool
	CheckValid() error
}

func main() {
	var questions []*fields
	if err := json.NewDecoder(os.Stdin).Decode(&questions); err != nil {
		log.Fatal(err)
	}
	answers := map[string][]answer{}
	for _, q := range questions {
		var timestamp *timestamppb.Timestamp
		var duration *durationpb.Duration
		if q != nil {
			timestamp = &timestamppb.Timestamp{Seconds: q.Seconds, Nanos: q.Nanos}
			duration = &durationpb.Duration{Seconds: q.Seconds, Nanos: q.Nanos}
		}
		t, d := timestamp.AsTime(), duration.AsDuration()
		unix, nanosecond := strconv.FormatInt(t.Unix(), 10), strconv.Itoa(t.Nanosecond())
		inZone := t.In(time.FixedZone("", 3600))
		answers["timestamppb"] = append(answers["timestamppb"],
			answerFor(timestamp, timestamppb.New(inZone), unix, nanosecond, t.Location().String()))
		answers["durationpb"] = append(answers["durationpb"], answerFor(duration, durationpb.New(d), d.String()))
	}
	if err := json.NewEncoder(os.Stdout).Encode(answers); err != nil {
		log.Fatal(err)
	}
}

func answerFor(given, made message, value ...string) answer {
	a := answer{Value: value, New: fields{made.GetSeconds(), made.GetNanos()}, IsValid: given.IsValid()}
	if err := given.CheckValid(); err != nil {
		a.Error = err.Error()
	}
	return a
}
