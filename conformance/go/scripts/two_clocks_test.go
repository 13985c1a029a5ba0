package scripts

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// Where a time from inside a bubble meets one from outside. The durations count from the start of a bubble.
type meeting struct {
	Inside, Outside time.Duration `json:",string"`
	// Whether the time from outside is of an earlier bubble, and not of the real clock.
	IsFromBubble bool
}

var bubbleStart = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

func TestTwoClocks(t *testing.T) {
	var answers []map[string]string
	for _, m := range readInput[meeting](t) {
		answers = append(answers, meet(t, m))
	}
	writeOutput(t, answers)
}

func timeFromOutside(t *testing.T, m meeting) time.Time {
	now := time.Now()
	if m.IsFromBubble {
		synctest.Test(t, func(*testing.T) { now = time.Now() })
	}
	// Add keeps the monotonic reading.
	outside := now.Add(bubbleStart.Add(m.Outside).Sub(now))
	if !m.IsFromBubble && !strings.Contains(outside.String(), " m=") {
		t.Fatal("the real time has lost its monotonic reading")
	}
	return outside
}

func meet(t *testing.T, m meeting) map[string]string {
	answers := map[string]string{}
	note := func(name string, values ...any) { answers[name] = strings.TrimSpace(fmt.Sprintln(values...)) }
	outside := timeFromOutside(t, m)
	var inside time.Time
	synctest.Test(t, func(*testing.T) {
		time.Sleep(m.Inside)
		inside = time.Now()
		note("Since", time.Since(outside))
		note("Until", time.Until(outside))
		parent, cancelParent := context.WithTimeout(context.Background(), time.Hour)
		defer cancelParent()
		ctx, cancel := context.WithDeadline(parent, outside)
		defer cancel()
		deadline, _ := ctx.Deadline()
		note("Deadline", deadline.Sub(inside))
		<-ctx.Done()
		note("Done", time.Since(inside), ctx.Err())
	})
	note("Sub", inside.Sub(outside), outside.Sub(inside))
	note("Compare", inside.Compare(outside), outside.Compare(inside))
	note("Equal", inside.Equal(outside), outside.Equal(inside))
	note("Before", inside.Before(outside), outside.Before(inside))
	note("After", inside.After(outside), outside.After(inside))
	return answers
}
