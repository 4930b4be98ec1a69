// split, as in docs/definitions.md.

package main

import "math"

type customerData struct {
	capacity                      int64
	demands, open, close, service []int64
}

type splitter struct {
	d                      matrix
	data                   *customerData
	customers, predecessor []int32
	potential              []int64
}

func newSplitter(d matrix, data *customerData) *splitter {
	return &splitter{d, data, make([]int32, 2*(d.n-1)), make([]int32, d.n), make([]int64, d.n)}
}

func (s *splitter) splitRotations(seed []int32) int64 {
	s.load(seed)
	var total int64
	for offset := 0; offset < s.d.n-1; offset++ {
		total += s.split(offset)
	}
	return total
}

func (s *splitter) splitIntoRoutes(seed []int32) [][]int32 {
	s.load(seed)
	s.split(0)
	var routes [][]int32
	for j := int32(s.d.n - 1); j > 0; j = s.predecessor[j] {
		stops := make([]int32, j-s.predecessor[j]+2)
		copy(stops[1:], s.customers[s.predecessor[j]:j])
		routes = append(routes, stops)
	}
	reverse(routes)
	return routes
}

func (s *splitter) load(seed []int32) {
	m := copy(s.customers, seed[1:s.d.n])
	copy(s.customers[m:], seed[1:s.d.n])
}

func (s *splitter) split(offset int) int64 {
	m := s.d.n - 1
	customers, potential := s.customers[offset:][:m], s.potential
	for j := range potential {
		potential[j] = math.MaxInt64
	}
	potential[0] = 0
	for i := 0; i < m; i++ {
		s.tryRoutesFrom(i, customers[i:])
	}
	return potential[m]
}

// Tries each route that starts after the first i customers. It is apart from split for the same
// reason as the inner loops of tours.go.
func (s *splitter) tryRoutesFrom(i int, rest []int32) {
	potential := s.potential[i+1:][:len(rest)]
	var load int64
	length, rowLast := s.potential[i], 0
	for k, v := range rest {
		if load += s.data.demands[v]; load > s.data.capacity {
			break
		}
		length += int64(s.d.cells[rowLast+int(v)])
		rowLast = int(v) * s.d.n
		if cost := length + int64(s.d.cells[rowLast]); cost < potential[k] {
			potential[k], s.predecessor[i+1+k] = cost, int32(i)
		}
	}
}
