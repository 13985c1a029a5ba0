package scripts

import (
	"math/rand/v2"
	"runtime"
	"testing/synctest"
	"time"
)

const (
	mainGoroutine = -1
	// How often a goroutine yields, with no step taken by another, before it stops waiting for its turn.
	patience = 8
	// Longer than any sleep of a program.
	windDown = time.Minute
)

// Plays the programs of src/scripts/programs.ts. It steers the scheduler by runtime.Gosched alone, which a Go program
// may meet anywhere: so whatever happens here can happen without it.
type programPlayer struct {
	*player
	program []step
	// The steps that should begin next, if Go allows it. The mutex guards it.
	order []int
	// The chance of a yield before each step. It lets the goroutines that end contexts come early or late.
	yieldChance float64
}

func playProgram(program []step, order []int) []string {
	p := &programPlayer{newPlayer(len(program)), program, order, rand.Float64()}
	p.calledBack = p.run
	p.run(mainGoroutine)
	events := p.takeEvents()
	close(p.quit)
	time.Sleep(windDown)
	return events
}

// Takes the steps of the goroutine that step `by` starts.
func (p *programPlayer) run(by int) {
	for id, s := range p.program {
		if s.By != by {
			continue
		}
		select {
		case <-p.quit:
			return
		default:
			p.awaitTurn(id)
		}
		switch s.Op {
		case "go":
			go p.run(id)
		case "Advance":
			time.Sleep(time.Duration(s.N))
			synctest.Wait()
		case "Wait":
			synctest.Wait()
			p.log(id, "waited for", len(p.events), "events")
		default:
			p.take(id, s)
		}
	}
}

func (p *programPlayer) awaitTurn(id int) {
	if rand.Float64() < p.yieldChance {
		runtime.Gosched()
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for idle := 0; len(p.order) > 0 && p.order[0] != id; idle++ {
		left := len(p.order)
		p.mutex.Unlock()
		runtime.Gosched()
		p.mutex.Lock()
		if len(p.order) < left {
			idle = 0
		} else if idle == patience {
			p.order = nil
		}
	}
	if len(p.order) > 0 {
		p.order = p.order[1:]
	}
}
