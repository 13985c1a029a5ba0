// Plays the scripts and programs of src/scripts under testing/synctest, which only a test can use.
// Each test reads JSON from the file $INPUT and writes JSON to the file $OUTPUT.
package scripts

import (
	"encoding/json"
	"os"
	"slices"
	"testing"
	"testing/synctest"
)

// A select picks evenly, so this many plays all agree by chance once in two billion.
const plays = 32

func TestScripts(t *testing.T) {
	var traces [][][]string
	for _, script := range readInput[[]step](t) {
		traces = append(traces, determinedTrace(t, script))
	}
	writeOutput(t, traces)
}

func readInput[T any](t *testing.T) (input []T) {
	data, err := os.ReadFile(os.Getenv("INPUT"))
	if err == nil {
		err = json.Unmarshal(data, &input)
	}
	if err != nil {
		t.Fatal(err)
	}
	return input
}

func writeOutput(t *testing.T, output any) {
	data, _ := json.Marshal(output)
	if err := os.WriteFile(os.Getenv("OUTPUT"), data, 0o600); err != nil {
		t.Fatal(err)
	}
}

// The trace up to the first step on which two plays differ.
func determinedTrace(t *testing.T, script []step) [][]string {
	trace := traceOf(t, script)
	for range plays - 1 {
		for i, events := range traceOf(t, script[:len(trace)]) {
			if !slices.Equal(events, trace[i]) {
				trace = trace[:i]
				break
			}
		}
	}
	return trace
}

func traceOf(t *testing.T, script []step) (trace [][]string) {
	synctest.Test(t, func(*testing.T) {
		p := newPlayer(len(script))
		defer close(p.quit)
		for id, step := range script {
			p.play(id, step)
			synctest.Wait()
			trace = append(trace, p.takeEvents())
		}
	})
	return trace
}
