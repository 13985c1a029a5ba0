// The jobs of src/jobs.ts.
package main

import (
	"cmp"
	"fmt"
	"slices"
	"time"
)

const postgres = "2006-01-02 15:04:05.999999-07"
const sortLength = 64

func textJobs(b *bench, zone *time.Location, times []time.Time) {
	in := b.Inputs
	utcTimes := each(times, time.Time.UTC)
	parsedMillis := func(text string) any { return must(time.Parse(time.RFC3339Nano, text)).UnixMilli() }
	job(b, "parseRfc3339", func(i int) time.Time { return must(time.Parse(time.RFC3339Nano, in.Rfc3339[i])) })
	jobWith(b, "formatRfc3339", parsedMillis, func(i int) string { return times[i].Format(time.RFC3339Nano) })
	job(b, "parseInZone", func(i int) time.Time { return must(time.ParseInLocation(time.DateTime, in.DateTimes[i], zone)) })
	job(b, "formatRfc1123", func(i int) string { return time.UnixMilli(in.Millis[i]).In(zone).Format(time.RFC1123Z) })
	job(b, "parseUtc", func(i int) time.Time { return must(time.Parse(time.DateTime, in.DateTimes[i])) })
	job(b, "parseLayout", func(i int) time.Time { return must(time.Parse(postgres, in.Postgres[i])) })
	job(b, "formatUtc", func(i int) string { return utcTimes[i].Format(time.DateTime) })
	job(b, "timeString", func(i int) string { return times[i].String() })
	job(b, "toJson", func(i int) string { return utcTimes[i].Format(time.RFC3339Nano) })
}

func timeJobs(b *bench, zone *time.Location, times []time.Time, spans []time.Duration) {
	millis, last := b.Inputs.Millis, len(times)-1
	seconds, micros, nanos := each(times, time.Time.Unix), each(times, time.Time.UnixMicro), each(times, time.Time.UnixNano)
	start := time.Now()
	job(b, "addMonth", func(i int) time.Time { return times[i].AddDate(0, 1, 0) })
	job(b, "add", func(i int) time.Time { return times[i].Add(spans[i]) })
	job(b, "sub", func(i int) time.Duration { return times[i].Sub(times[last-i]) })
	job(b, "before", func(i int) bool { return times[i].Before(times[last-i]) })
	job(b, "equal", func(i int) bool { return times[i].Equal(times[last-i]) })
	job(b, "sort", func(i int) time.Time {
		first := i % (len(times) - sortLength)
		sorted := slices.Clone(times[first : first+sortLength])
		slices.SortFunc(sorted, time.Time.Compare)
		return sorted[sortLength/2]
	})
	job(b, "truncate", func(i int) time.Time { return times[i].Truncate(time.Minute) })
	job(b, "round", func(i int) time.Time { return times[i].Round(time.Millisecond) })
	job(b, "inZone", func(i int) time.Time { return times[i].In(zone) })
	jobWith(b, "now", unchecked, func(int) time.Time { return time.Now() })
	jobWith(b, "nowAdd", unchecked, func(i int) time.Time { return time.Now().Add(spans[i]) })
	jobWith(b, "since", unchecked, func(int) time.Duration { return time.Since(start) })
	job(b, "fromUnix", func(i int) time.Time { return time.Unix(seconds[i], 0) })
	job(b, "fromUnixMilli", func(i int) time.Time { return time.UnixMilli(millis[i]) })
	job(b, "fromUnixMicro", func(i int) time.Time { return time.UnixMicro(micros[i]) })
	job(b, "fromUnixNano", func(i int) time.Time { return time.Unix(0, nanos[i]) })
	job(b, "unix", func(i int) int64 { return times[i].Unix() })
	job(b, "unixMilli", func(i int) int64 { return times[i].UnixMilli() })
	job(b, "unixNano", func(i int) int64 { return times[i].UnixNano() })
}

type namedOffset struct {
	name   string
	offset int
}

func fieldJobs(b *bench, zone *time.Location, times []time.Time) {
	millis := b.Inputs.Millis
	zoneText := func(z namedOffset) any { return fmt.Sprint([]any{z.name, z.offset}) }
	job(b, "hourInZone", func(i int) int { return time.UnixMilli(millis[i]).In(zone).Hour() })
	job(b, "makeDate", func(i int) time.Time {
		return time.Date(1970+i&63, time.Month(1+i%12), 1+i%28, i%24, i%60, 0, 0, zone)
	})
	job(b, "date", func(i int) [3]int { year, month, day := times[i].Date(); return [3]int{year, int(month), day} })
	job(b, "clock", func(i int) [3]int { hour, min, sec := times[i].Clock(); return [3]int{hour, min, sec} })
	job(b, "weekday", func(i int) time.Weekday { return times[i].Weekday() })
	job(b, "yearDay", func(i int) int { return times[i].YearDay() })
	job(b, "isoWeek", func(i int) [2]int { year, week := times[i].ISOWeek(); return [2]int{year, week} })
	jobWith(b, "zone", zoneText, func(i int) namedOffset { name, offset := times[i].Zone(); return namedOffset{name, offset} })
}

func wireJobs(b *bench, times []time.Time) {
	texts := each(times, func(t time.Time) []byte { return must(t.MarshalText()) })
	binaries := each(times, func(t time.Time) []byte { return must(t.MarshalBinary()) })
	job(b, "marshalText", func(i int) []byte { return must(times[i].MarshalText()) })
	job(b, "marshalBinary", func(i int) []byte { return must(times[i].MarshalBinary()) })
	job(b, "unmarshalText", func(i int) (t time.Time) { must(0, t.UnmarshalText(texts[i])); return t })
	job(b, "unmarshalBinary", func(i int) (t time.Time) { must(0, t.UnmarshalBinary(binaries[i])); return t })
}

func durationJobs(b *bench, spans []time.Duration) {
	in, last := b.Inputs, len(spans)-1
	job(b, "parseDuration", func(i int) time.Duration { return must(time.ParseDuration(in.Durations[i])) })
	job(b, "durationAdd", func(i int) time.Duration { return spans[i] + spans[last-i] })
	job(b, "durationCompare", func(i int) int { return cmp.Compare(spans[i], spans[last-i]) })
	job(b, "durationMul", func(i int) time.Duration { return spans[i] * time.Duration(i) })
	job(b, "durationJitter", func(i int) time.Duration { return time.Duration(float64(spans[i]) * in.Fractions[i]) })
	job(b, "durationDiv", func(i int) time.Duration { return spans[i] / time.Duration(i+1) })
	job(b, "durationQuo", func(i int) int64 { return int64(spans[i] / spans[last-i]) })
	job(b, "durationRound", func(i int) time.Duration { return spans[i].Round(time.Second) })
	job(b, "durationSeconds", func(i int) float64 { return spans[i].Seconds() })
	job(b, "durationMillis", func(i int) int64 { return spans[i].Milliseconds() })
	job(b, "durationNanos", func(i int) int64 { return spans[i].Nanoseconds() })
	job(b, "durationString", func(i int) string { return spans[i].String() })
}
