// A measuring process. It follows BROUTE's protocol of requests.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
	"syscall"
	"time"
	"unsafe"
)

const (
	usageStatus   = 2
	refusalStatus = 3
)

type solver func(seed []int32) int64

// What a request says to the whole solver, and what that adds to the answer.
type searchRequest struct {
	stageLength int
	leastCosts  int64
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func cpuSeconds() float64 {
	var usage syscall.Rusage
	check(syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e9
}

func refuse(labelLimit int) {
	fmt.Fprintf(os.Stderr, "the labels outgrew the memory limit of %d labels\n", labelLimit)
	os.Exit(refusalStatus)
}

// In text, an amount on a `#:` line makes two words.
func readWords(path string) (words []int32) {
	bytes, err := os.ReadFile(path)
	check(err)
	if !strings.HasSuffix(path, ".txt") {
		return unsafe.Slice((*int32)(unsafe.Pointer(&bytes[0])), len(bytes)/4)
	}
	for _, line := range strings.Split(string(bytes), "\n") {
		tokens, hasAmounts := strings.Fields(line), strings.HasPrefix(line, "#:")
		if hasAmounts {
			tokens = tokens[2:]
		}
		for _, token := range tokens {
			number, err := strconv.ParseInt(token, 10, 64)
			if err != nil {
				break
			}
			if hasAmounts {
				words = append(words, int32(number>>31))
			}
			words = append(words, int32(number&0x7fffffff))
		}
	}
	return
}

func readCustomers(words []int32, n int) *customerData {
	amounts := make([]int64, len(words)/2)
	for i := range amounts {
		amounts[i] = int64(words[2*i])<<31 + int64(words[2*i+1])
	}
	column := func(k int) []int64 { return amounts[1+k*n:][:n] }
	return &customerData{amounts[0], column(0), column(1), column(2), column(3)}
}

func makeSolver(benchmark string, d matrix, rest []int32, labelLimit int, search *searchRequest) solver {
	switch benchmark {
	case "2-opt":
		return func(seed []int32) int64 { return countMoves(d, clone(seed), twoOptOnce) }
	case "Or-opt":
		return func(seed []int32) int64 { return countMoves(d, clone(seed), orOptOnce) }
	case "lns":
		return func(seed []int32) int64 { return lns(d, clone(seed)) }
	case "espprc":
		return newPricing(d, labelLimit).espprc
	case "espprc-index":
		return newPricing(d, labelLimit).espprcIndex
	case "maxflow":
		return newFlowNetwork(d).maxflow
	case "split":
		return newSplitter(d, readCustomers(rest, d.n)).splitRotations
	case "granular", "time-windows":
		return newRouteSearch(d, readCustomers(rest, d.n), benchmark == "time-windows").solve
	case "sisr":
		s := newSisr(d, readCustomers(rest, d.n))
		return func(seed []int32) int64 {
			checksum, leastCost := s.search(seed, search.stageLength)
			search.leastCosts += leastCost
			return checksum
		}
	}
	fmt.Fprintf(os.Stderr, "this program has no benchmark %q\n", benchmark)
	os.Exit(usageStatus)
	return nil
}

func serve(tours []int32, width int, solve solver, search *searchRequest) {
	requests := bufio.NewScanner(standardInput())
	fmt.Println("ready")
	for requests.Scan() {
		var first, count int
		*search = searchRequest{stageLength: usualStageLength}
		numbers, _ := fmt.Sscan(requests.Text(), &first, &count, &search.stageLength)
		if numbers < 2 {
			return
		}
		wallStart, cpuStart := time.Now(), cpuSeconds()
		var checksum int64
		for seed := first; seed < first+count; seed++ {
			checksum += solve(tours[seed*width:][:width])
		}
		cpu, wall, least := cpuSeconds()-cpuStart, time.Since(wallStart).Seconds(), ""
		if numbers == 3 {
			least = fmt.Sprint(" ", search.leastCosts)
		}
		fmt.Printf("%d %.6f %.9f 0%s\n", checksum, cpu, wall, least)
	}
}

func main() {
	labelLimit, err := strconv.Atoi(os.Args[3])
	check(err)
	words := readWords(os.Args[2])
	n := int(words[0])
	end := 2 + n*n + int(words[1])*(n+1)
	d := matrix{n, words[2 : 2+n*n]}
	search := new(searchRequest)
	serve(words[2+n*n:end], n+1, makeSolver(os.Args[1], d, words[end:], labelLimit, search), search)
}
