// Reads the requests without telling Go's scheduler.
//
// After each wait that it knows of, the runtime's monitor thread wakes every 20 µs for a while. On
// one core that adds a fifth to a short turn, and a solver that never waits does not pay it.
package main

import (
	"io"
	"os"
	"runtime"
	"syscall"
	"unsafe"
)

type rawInput struct{}

func (rawInput) Read(buffer []byte) (int, error) {
	for {
		count, _, failure := syscall.RawSyscall(
			syscall.SYS_READ, uintptr(syscall.Stdin), uintptr(unsafe.Pointer(&buffer[0])), uintptr(len(buffer)),
		)
		switch {
		case failure == syscall.EINTR:
			continue
		case failure != 0:
			return 0, failure
		case count == 0:
			return 0, io.EOF
		}
		return int(count), nil
	}
}

func standardInput() io.Reader {
	// With more cores the collector runs on its own, and would spin while it waits for this thread.
	if runtime.GOMAXPROCS(0) > 1 {
		return os.Stdin
	}
	return rawInput{}
}
