package scripts

import (
	"context"
	"fmt"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"
)

type arm struct {
	Kind string
	Of   int
}

type step struct {
	Op             string
	Of, N, Ctx, By int
	Arms           []arm
}

type contextKey int

// What a step made, or nothing.
type thing struct {
	channel chan int
	// What a fake clock sends on.
	feed   chan time.Time
	timer  *time.Timer
	ticker *time.Ticker
	times  <-chan time.Time
	ctx    context.Context
	cancel context.CancelCauseFunc
	stop   func() bool
}

type player struct {
	start time.Time
	// By the index of the step, plus one: the first stands for a nil channel and Background.
	things []thing
	// Ends the goroutines that still wait when the script is over.
	quit   chan struct{}
	mutex  sync.Mutex
	events []string
	// What an AfterFunc goes on to do, once it has logged its call.
	calledBack func(id int)
}

func newPlayer(steps int) *player {
	p := &player{start: time.Now(), things: make([]thing, steps+1), quit: make(chan struct{})}
	p.things[0].ctx = context.Background()
	p.calledBack = func(int) {}
	return p
}

func (p *player) thing(id int) *thing { return &p.things[id+1] }

func (p *player) log(id int, words ...any) {
	for i, word := range words {
		if t, ok := word.(time.Time); ok && t.IsZero() {
			words[i] = "zero"
		} else if ok {
			words[i] = t.Sub(p.start)
		} else if word == nil {
			words[i] = "nil"
		}
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	text := strings.TrimSuffix(fmt.Sprintln(words...), "\n")
	p.events = append(p.events, fmt.Sprintf("#%d at %v: %s", id, time.Since(p.start), text))
}

func (p *player) takeEvents() []string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	events := append([]string{}, p.events...)
	p.events = nil
	slices.Sort(events)
	return events
}

func (p *player) play(id int, s step) {
	if s.Op == "Advance" {
		time.Sleep(time.Duration(s.N))
		return
	}
	go p.take(id, s)
}

func (p *player) take(id int, s step) {
	defer func() {
		if problem := recover(); problem != nil {
			p.log(id, "panic:", problem)
		}
	}()
	p.act(id, s)
}

func (p *player) callback(id int, words string) func() {
	return func() {
		p.log(id, words)
		p.calledBack(id)
	}
}

func (p *player) act(id int, s step) {
	made, of, d := p.thing(id), p.thing(s.Of), time.Duration(s.N)
	switch s.Op {
	case "MakeChan":
		made.channel = make(chan int, s.N)
	case "Send":
		p.abortable(id, s, "sent", p.caseOf(id, arm{"send", s.Of}))
	case "Recv":
		p.abortable(id, s, "received", receive(of.channel))
	case "range":
		for _, value, ok := p.wait(receive(of.channel)); ok; _, value, ok = p.wait(receive(of.channel)) {
			p.log(id, "ranged", value)
		}
		p.log(id, "range ended")
	case "Close":
		close(of.channel)
	case "Len":
		p.log(id, "len", len(of.channel), cap(of.channel))
	case "TrySend":
		chosen, _, _ := try(p.caseOf(id, arm{"send", s.Of}))
		p.log(id, "tried to send", chosen == 0)
	case "TryRecv":
		if chosen, value, ok := try(receive(of.channel)); chosen == 0 {
			p.log(id, "tried to receive", value, ok)
		} else {
			p.log(id, "tried to receive", nil)
		}
	case "MakeFeed":
		made.feed = make(chan time.Time, s.N)
	case "ChannelOf":
		made.times = of.feed
	case "SendTime":
		p.abortable(id, s, "fed", send(of.feed, time.Now()))
	case "TrySendTime":
		chosen, _, _ := try(send(of.feed, time.Now()))
		p.log(id, "tried to feed", chosen == 0)
	case "CloseFeed":
		close(of.feed)
	case "TryRecvTime":
		_, value, _ := try(receive(of.times))
		p.log(id, "tried for a time", value)
	case "rangeTimes":
		for _, value, ok := p.wait(receive(of.times)); ok; _, value, ok = p.wait(receive(of.times)) {
			p.log(id, "ranged over", value)
		}
		p.log(id, "times ended")
	case "Select", "TrySelect", "SelectInOrder":
		p.selectAmong(id, s)
	case "Sleep":
		p.abortable(id, s, "slept", receive(time.After(d)))
	case "time.Sleep":
		time.Sleep(d)
		p.log(id, "slept", nil)
	case "NewTimer":
		made.timer = time.NewTimer(d)
		made.times = made.timer.C
	case "NewTicker":
		made.ticker = time.NewTicker(d)
		made.times = made.ticker.C
	case "AfterFunc":
		made.timer = time.AfterFunc(d, p.callback(id, "called"))
	case "RecvTime":
		p.abortable(id, s, "fired", receive(of.times))
	case "Stop":
		if of.ticker != nil {
			of.ticker.Stop()
			p.log(id, "stopped", nil)
		} else {
			p.log(id, "stopped", of.timer.Stop())
		}
	case "Reset":
		if of.ticker != nil {
			of.ticker.Reset(d)
			p.log(id, "reset", nil)
		} else {
			p.log(id, "reset", of.timer.Reset(d))
		}
	case "WithCancel":
		made.setContext(context.WithCancel(of.ctx))
	case "WithCancelCause":
		made.ctx, made.cancel = context.WithCancelCause(of.ctx)
	case "WithTimeout":
		made.setContext(context.WithTimeout(of.ctx, d))
	case "WithDeadline":
		made.setContext(context.WithDeadline(of.ctx, time.Now().Add(d)))
	case "WithTimeoutCause":
		made.setContext(context.WithTimeoutCause(of.ctx, d, fmt.Errorf("cause %d", id)))
	case "WithDeadlineCause":
		made.setContext(context.WithDeadlineCause(of.ctx, time.Now().Add(d), fmt.Errorf("cause %d", id)))
	case "WithoutCancel":
		made.ctx = context.WithoutCancel(of.ctx)
	case "WithValue":
		made.ctx = context.WithValue(of.ctx, contextKey(s.N), id)
	case "Value":
		p.log(id, "value", of.ctx.Value(contextKey(s.N)))
	case "TODO":
		made.ctx = context.TODO()
	case "cancel":
		if s.N == 0 {
			of.cancel(nil)
		} else {
			of.cancel(fmt.Errorf("cause %d", id))
		}
	case "Err":
		var deadline any
		if t, ok := of.ctx.Deadline(); ok {
			deadline = t
		}
		p.log(id, "err", of.ctx.Err(), "/", context.Cause(of.ctx), "/", deadline)
	case "context.AfterFunc":
		made.stop = context.AfterFunc(of.ctx, p.callback(id, "after context"))
	case "stop":
		p.log(id, "unhooked", of.stop())
	default:
		panic("Go knows no op " + s.Op)
	}
}

func (t *thing) setContext(ctx context.Context, cancel context.CancelFunc) {
	t.ctx, t.cancel = ctx, func(error) { cancel() }
}

func receive(channel any) reflect.SelectCase {
	return reflect.SelectCase{Dir: reflect.SelectRecv, Chan: reflect.ValueOf(channel)}
}

func send(channel, value any) reflect.SelectCase {
	return reflect.SelectCase{Dir: reflect.SelectSend, Chan: reflect.ValueOf(channel), Send: reflect.ValueOf(value)}
}

func (p *player) caseOf(id int, a arm) reflect.SelectCase {
	of := p.thing(a.Of)
	switch a.Kind {
	case "send":
		return send(of.channel, id)
	case "timer":
		return receive(of.times)
	case "done":
		return receive(of.ctx.Done())
	}
	return receive(of.channel)
}

// A select. Its value is nil for a send and for a closed channel, where gotime gives undefined. A closed channel of
// times gives the zero time.
func choose(cases []reflect.SelectCase, last reflect.SelectCase) (chosen int, value any, ok bool) {
	chosen, received, ok := reflect.Select(append(slices.Clone(cases), last))
	if ok || received.IsValid() && received.Type() == reflect.TypeFor[time.Time]() {
		value = received.Interface()
	}
	return chosen, value, ok
}

func try(cases ...reflect.SelectCase) (chosen int, value any, ok bool) {
	return choose(cases, reflect.SelectCase{Dir: reflect.SelectDefault})
}

func (p *player) wait(cases ...reflect.SelectCase) (chosen int, value any, ok bool) {
	chosen, value, ok = choose(cases, receive(p.quit))
	if chosen == len(cases) {
		runtime.Goexit()
	}
	return chosen, value, ok
}

// What gotime's Send, Recv and Sleep do with a signal.
func (p *player) abortable(id int, s step, verb string, operation reflect.SelectCase) {
	ctx := p.thing(s.Ctx).ctx
	if ctx.Err() != nil {
		p.log(id, "aborted")
		return
	}
	switch chosen, value, ok := p.wait(operation, receive(ctx.Done())); {
	case chosen == 1:
		p.log(id, "aborted")
	case s.Op == "Recv":
		p.log(id, verb, value, ok)
	case s.Op == "Sleep":
		p.log(id, verb, nil)
	default:
		p.log(id, verb, value)
	}
}

func (p *player) selectAmong(id int, s step) {
	var cases []reflect.SelectCase
	for _, a := range s.Arms {
		cases = append(cases, p.caseOf(id, a))
	}
	report := func(chosen int, value any, ok bool) {
		if chosen == len(cases) {
			p.log(id, "default")
		} else if kind := s.Arms[chosen].Kind; kind == "receive" {
			p.log(id, "case", chosen, kind, value, ok)
		} else if kind == "timer" {
			p.log(id, "case", chosen, kind, value)
		} else {
			p.log(id, "case", chosen, kind)
		}
	}
	if s.Op == "TrySelect" {
		report(try(cases...))
		return
	}
	for i := 0; s.Op == "SelectInOrder" && i < len(cases); i++ {
		if chosen, value, ok := try(cases[i]); chosen == 0 {
			report(i, value, ok)
			return
		}
	}
	report(p.wait(cases...))
}
