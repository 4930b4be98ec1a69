// 2-opt, Or-opt and lns, as in lib/kernels.

package main

import "math"

const (
	maxSegment    = 3
	lnsIterations = 10
)

func countMoves(d matrix, tour []int32, improveOnce func(matrix, []int32) bool) int64 {
	var moves int64
	for improveOnce(d, tour) {
		moves++
	}
	return moves
}

func twoOptOnce(d matrix, s []int32) bool {
	for a := 0; a < d.n-2; a++ {
		fromA, fromNext := d.row(s[a]), d.row(s[a+1])
		arcA := fromA[s[a+1]]
		x := s[a+2]
		for offset, y := range s[a+3:] {
			if arcA+d.at(x, y) > fromA[x]+fromNext[y] {
				reverse(s[a+1 : a+3+offset])
				return true
			}
			x = y
		}
	}
	return false
}

func reverse[T any](items []T) {
	for first, last := 0, len(items)-1; first < last; first, last = first+1, last-1 {
		items[first], items[last] = items[last], items[first]
	}
}

func orOptOnce(d matrix, s []int32) bool {
	for i := 1; i < d.n; i++ {
		first, fromBefore := s[i], d.row(s[i-1])
		for end := i + 1; end <= lesser(i+maxSegment, d.n); end++ {
			fromLast := d.row(s[end-1])
			gain := fromBefore[first] + fromLast[s[end]] - fromBefore[s[end]]
			if p := firstArc(d, s[:i], first, fromLast, gain); p >= 0 {
				moveSegment(s, i, end, p)
				return true
			}
			if offset := firstArc(d, s[end:], first, fromLast, gain); offset >= 0 {
				moveSegment(s, i, end, end+offset)
				return true
			}
		}
	}
	return false
}

// The first arc of a path into which the segment goes for less than gain, or -1.
func firstArc(d matrix, path []int32, first int32, fromLast []int32, gain int32) int {
	x := path[0]
	for p, y := range path[1:] {
		if d.at(x, first)+fromLast[y]-d.at(x, y) < gain {
			return p
		}
		x = y
	}
	return -1
}

func moveSegment(s []int32, i, end, p int) {
	var segment [maxSegment]int32
	length := copy(segment[:], s[i:end])
	if p < i {
		copy(s[p+1+length:], s[p+1:i])
		copy(s[p+1:], segment[:length])
	} else {
		copy(s[i:], s[end:p+1])
		copy(s[p+1-length:], segment[:length])
	}
}

func lns(d matrix, tour []int32) int64 {
	var unplanned []int32
	var total int64
	for iteration := 0; iteration < lnsIterations; iteration++ {
		for position := 1; position+1 < len(tour); position++ {
			unplanned = append(unplanned, tour[position])
			tour = remove(tour, position)
		}
		for len(unplanned) > 0 {
			cost, index, position := cheapestInsertion(d, tour, unplanned)
			tour = insert(tour, position, unplanned[index])
			unplanned = remove(unplanned, index)
			total += int64(cost)
		}
	}
	return total
}

func cheapestInsertion(d matrix, s, unplanned []int32) (bestCost int32, bestIndex, bestPosition int) {
	bestCost = math.MaxInt32
	for index, v := range unplanned {
		fromV := d.row(v)
		x := s[0]
		for p, y := range s[1:] {
			if cost := d.at(x, v) + fromV[y] - d.at(x, y); cost < bestCost {
				bestCost, bestIndex, bestPosition = cost, index, p+1
			}
			x = y
		}
	}
	return
}
