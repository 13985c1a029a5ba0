// Plays the scripts of src/scripts/steps.ts under testing/synctest, which only a test can use.
// It reads them from the file $SCRIPTS and writes their traces to the file $TRACES.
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
	var scripts [][]step
	data, err := os.ReadFile(os.Getenv("SCRIPTS"))
	if err == nil {
		err = json.Unmarshal(data, &scripts)
	}
	if err != nil {
		t.Fatal(err)
	}
	var traces [][][]string
	for _, script := range scripts {
		traces = append(traces, determinedTrace(t, script))
	}
	data, _ = json.Marshal(traces)
	if err := os.WriteFile(os.Getenv("TRACES"), data, 0o600); err != nil {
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
