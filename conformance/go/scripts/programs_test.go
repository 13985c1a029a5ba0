package scripts

import (
	"runtime"
	"slices"
	"testing"
	"testing/synctest"
)

// What gotime made of a program.
type claim struct {
	Program  []step
	Events   []string
	Order    []int
	MaxPlays int
}

type verdict struct {
	// Go's outcome that is most like the one claimed: the same, if Go ever had it.
	Nearest []string `json:"nearest"`
	// How many plays the search took.
	Plays int `json:"plays"`
	// Whether plays in no set order all had that outcome too.
	IsDetermined bool `json:"isDetermined"`
}

// It stops at the first claim that it refuses, since to refuse one takes long.
func TestPrograms(t *testing.T) {
	// With more threads, a goroutine can now and then overtake the firing of the timers that are due with its own. Such
	// an outcome is too rare to search for, and depends on the machine's load.
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	var verdicts []verdict
	for _, c := range readInput[claim](t) {
		v := judge(t, c)
		verdicts = append(verdicts, v)
		if !slices.Equal(v.Nearest, c.Events) {
			break
		}
	}
	writeOutput(t, verdicts)
}

func judge(t *testing.T, c claim) (v verdict) {
	for least := -1; least != 0 && v.Plays < c.MaxPlays; v.Plays++ {
		events := outcomeOf(t, c.Program, c.Order)
		if d := distance(events, c.Events); least < 0 || d < least {
			least, v.Nearest = d, events
		}
	}
	v.IsDetermined = true
	for i := 0; v.IsDetermined && i < plays; i++ {
		v.IsDetermined = slices.Equal(outcomeOf(t, c.Program, nil), v.Nearest)
	}
	return v
}

func outcomeOf(t *testing.T, program []step, order []int) (events []string) {
	synctest.Test(t, func(*testing.T) { events = playProgram(program, order) })
	return events
}

// How many events are in only one of two sorted lists.
func distance(a, b []string) (unmatched int) {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] == b[0]:
			a, b = a[1:], b[1:]
		case a[0] < b[0]:
			a, unmatched = a[1:], unmatched+1
		default:
			b, unmatched = b[1:], unmatched+1
		}
	}
	return unmatched + len(a) + len(b)
}
