package main

import (
	"testing"
	"testing/synctest"
)

// Runs the program on a virtual clock, where what it prints does not depend on the machine's speed.
func TestOnVirtualClock(t *testing.T) {
	synctest.Test(t, func(*testing.T) { main() })
}
