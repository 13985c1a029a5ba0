// The twin of batch.ts and service.ts:
//
//	go run in-go.go
package main

import (
	"context"
	"fmt"
	"time"
)

type batching[T any] struct {
	maxSize int
	maxWait time.Duration
	flush   func(batch []T, why string)
}

func batch[T any](ctx context.Context, input <-chan T, how batching[T]) error {
	var items []T
	var due <-chan time.Time

	flush := func(why string) {
		if len(items) > 0 {
			how.flush(items, why)
		}
		items = nil
		due = nil
	}

	add := func(item T) {
		items = append(items, item)
		if due == nil {
			due = time.After(how.maxWait)
		}
		if len(items) == how.maxSize {
			flush("full")
		}
	}

	for {
		select {
		case item, ok := <-input:
			if !ok {
				flush("last")
				return ctx.Err()
			}
			add(item)
		case <-due:
			flush("due")
		case <-ctx.Done():
			for item := range input {
				add(item)
			}
			flush("last")
			return ctx.Err()
		}
	}
}

func produce(ctx context.Context, events chan<- int) int {
	defer close(events)
	sent := 0
	for _, size := range []int{2, 5, 1, 20} {
		for range size {
			select {
			case events <- sent + 1:
				sent++
			case <-ctx.Done():
				return sent
			}
		}
		select {
		case <-time.After(250 * time.Millisecond):
		case <-ctx.Done():
			return sent
		}
	}
	return sent
}

func main() {
	start := time.Now()
	ctx, cancel := context.WithTimeout(context.Background(), 800*time.Millisecond)
	defer cancel()
	events := make(chan int, 2)
	stored := 0

	flush := func(items []int, why string) {
		fmt.Println(time.Since(start).Truncate(10*time.Millisecond), why, items)
		time.Sleep(30 * time.Millisecond)
		stored += len(items)
	}

	sent := make(chan int)
	go func() { sent <- produce(ctx, events) }()
	err := batch(ctx, events, batching[int]{maxSize: 4, maxWait: 100 * time.Millisecond, flush: flush})
	fmt.Printf("%v: sent %d, stored %d\n", err, <-sent, stored)
}
