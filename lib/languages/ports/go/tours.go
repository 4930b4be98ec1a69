// 2-opt, Or-opt and lns, as in docs/definitions.md.
//
// Each inner loop has a function of its own, which must not be inlined. In a nest of loops, Go's
// compiler runs out of registers, and then loads variables from memory in every round.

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
		if offset := firstCrossing(d, s[a:]); offset >= 0 {
			reverse(s[a+1 : a+3+offset])
			return true
		}
	}
	return false
}

// Among the arcs from path[2] on, the first whose exchange with the path's first arc gains, or -1.
//
//go:noinline
func firstCrossing(d matrix, path []int32) int {
	fromA, fromNext := d.row(path[0]), d.row(path[1])
	arcA := fromA[path[1]]
	x := path[2]
	for offset, y := range path[3:] {
		if arcA+d.at(x, y) > fromA[x]+fromNext[y] {
			return offset
		}
		x = y
	}
	return -1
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
			if p := firstArc(&d, s[:i], first, fromLast, gain); p >= 0 {
				moveSegment(s, i, end, p)
				return true
			}
			if offset := firstArc(&d, s[end:], first, fromLast, gain); offset >= 0 {
				moveSegment(s, i, end, end+offset)
				return true
			}
		}
	}
	return false
}

// The first arc of a path into which the segment goes for less than gain, or -1.
//
//go:noinline
func firstArc(d *matrix, path []int32, first int32, fromLast []int32, gain int32) int {
	cells, n := d.cells, d.n
	rowX := int(path[0]) * n
	for p, y := range path[1:] {
		if cells[rowX+int(first)]+fromLast[y]-cells[rowX+int(y)] < gain {
			return p
		}
		rowX = int(y) * n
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
		if cost, position := cheaperPosition(d, s, v, bestCost); position > 0 {
			bestCost, bestIndex, bestPosition = cost, index, position
		}
	}
	return
}

// The cheapest position for v in a path, with its cost. It is 0 if none costs less than limit.
//
//go:noinline
func cheaperPosition(d matrix, path []int32, v, limit int32) (least int32, position int) {
	least = limit
	fromV, rowX := d.row(v), int(path[0])*d.n
	for p := 1; p < len(path); p++ {
		y := path[p]
		if cost := d.cells[rowX+int(v)] + fromV[y] - d.cells[rowX+int(y)]; cost < least {
			least, position = cost, p
		}
		rowX = int(y) * d.n
	}
	return
}
