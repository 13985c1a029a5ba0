// Measures Go's own time package on the benchmark's inputs, in samples as src/loop.ts does. Go needs no warming up.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"math"
	"os"
	"slices"
	"strconv"
	"time"
)

const (
	jobTime    = 80 * time.Millisecond
	sampleTime = 3 * time.Millisecond
)

type order struct {
	Jobs   []string
	Inputs struct {
		Millis    []int64
		Rfc3339   []string
		DateTimes []string
		Postgres  []string
		Durations []string
		Fractions []float64
	}
}

type result struct {
	Nanos   float64 `json:"nanos"`
	Digests []any   `json:"digests"`
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func measure[T, D any](count int, run func(int) T, digest func(T) D) result {
	kept := make([]T, count)
	best := result{Nanos: math.Inf(1)}
	for begin := time.Now(); time.Since(begin) < jobTime; {
		start, calls := time.Now(), 0
		for ; time.Since(start) < sampleTime; calls += count {
			for i := range kept {
				kept[i] = run(i)
			}
		}
		best.Nanos = min(best.Nanos, float64(time.Since(start))/float64(calls))
	}
	for _, value := range kept {
		best.Digests = append(best.Digests, digest(value))
	}
	return best
}

// digest gives a result in the form that all libraries share, as src/digest.ts does.
func digest[T any](result T) any {
	switch value := any(result).(type) {
	case time.Time:
		return value.UnixMilli()
	case time.Duration:
		return value.Milliseconds()
	case int64:
		return strconv.FormatInt(value, 10)
	case []byte, [2]int, [3]int:
		return fmt.Sprint(value)
	}
	return result
}

func unchecked[T any](T) any { return nil }

// A bench measures the jobs that were ordered.
type bench struct {
	order
	results map[string]result
}

func jobWith[T any](b *bench, name string, digest func(T) any, run func(int) T) {
	if slices.Contains(b.Jobs, name) {
		b.results[name] = measure(len(b.Inputs.Millis), run, digest)
	}
}

func job[T any](b *bench, name string, run func(int) T) { jobWith(b, name, digest[T], run) }

func each[T, U any](items []T, convert func(T) U) (converted []U) {
	for _, item := range items {
		converted = append(converted, convert(item))
	}
	return converted
}

func main() {
	b := &bench{results: map[string]result{}}
	must(0, json.NewDecoder(os.Stdin).Decode(&b.order))
	zone := must(time.LoadLocation("America/New_York"))
	times := each(b.Inputs.Rfc3339, func(text string) time.Time { return must(time.Parse(time.RFC3339Nano, text)).In(zone) })
	spans := each(b.Inputs.Durations, func(text string) time.Duration { return must(time.ParseDuration(text)) })
	textJobs(b, zone, times)
	timeJobs(b, zone, times, spans)
	fieldJobs(b, zone, times)
	wireJobs(b, times)
	durationJobs(b, spans)
	must(0, json.NewEncoder(os.Stdout).Encode(b.results))
}
