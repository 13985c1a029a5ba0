// Reads and writes text with Go's libraries, for the tests to compare with gotime.
//
// The input is a JSON array of questions, and the output an array of their answers.
package main

import (
	"encoding/json"
	"log"
	"net/http"
	"net/mail"
	"os"
	"strconv"
	"time"

	"github.com/prometheus/common/model"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/types/known/durationpb"
	"google.golang.org/protobuf/types/known/timestamppb"
)

// A time is given and answered in RFC 3339, and a duration in decimal nanoseconds.
type question struct {
	Job, Text, Layout string
}

var jobs = map[string]func(question) (string, error){
	"read mail": func(q question) (string, error) { return timeText(mail.ParseDate(q.Text)) },
	"read http": func(q question) (string, error) { return timeText(http.ParseTime(q.Text)) },
	"write layout": func(q question) (string, error) {
		t, err := time.Parse(time.RFC3339, q.Text)
		return t.Format(q.Layout), err
	},
	"read proto timestamp": func(q question) (string, error) {
		var message timestamppb.Timestamp
		err := protojson.Unmarshal([]byte(strconv.Quote(q.Text)), &message)
		return timeText(message.AsTime(), err)
	},
	"write proto timestamp": func(q question) (string, error) {
		t, err := time.Parse(time.RFC3339, q.Text)
		return protoText(timestamppb.New(t), err)
	},
	"read proto duration": func(q question) (string, error) {
		var message durationpb.Duration
		err := protojson.Unmarshal([]byte(strconv.Quote(q.Text)), &message)
		return strconv.FormatInt(int64(message.AsDuration()), 10), err
	},
	"write proto duration": func(q question) (string, error) {
		nanos, err := strconv.ParseInt(q.Text, 10, 64)
		return protoText(durationpb.New(time.Duration(nanos)), err)
	},
	"read prometheus": func(q question) (string, error) {
		d, err := model.ParseDuration(q.Text)
		return strconv.FormatInt(int64(d), 10), err
	},
	"write prometheus": func(q question) (string, error) {
		nanos, err := strconv.ParseInt(q.Text, 10, 64)
		return model.Duration(nanos).String(), err
	},
}

func timeText(t time.Time, err error) (string, error) {
	return t.UTC().Format(time.RFC3339Nano), err
}

func protoText(message proto.Message, err error) (string, error) {
	if err != nil {
		return "", err
	}
	quoted, err := protojson.Marshal(message)
	if err != nil {
		return "", err
	}
	return strconv.Unquote(string(quoted))
}

func main() {
	var questions []question
	if err := json.NewDecoder(os.Stdin).Decode(&questions); err != nil {
		log.Fatal(err)
	}
	answers := make([]string, len(questions))
	for i, q := range questions {
		answer, err := jobs[q.Job](q)
		if err != nil {
			answer = "error: " + err.Error()
		}
		answers[i] = answer
	}
	if err := json.NewEncoder(os.Stdout).Encode(answers); err != nil {
		log.Fatal(err)
	}
}
