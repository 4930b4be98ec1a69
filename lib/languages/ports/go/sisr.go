// sisr, as in docs/definitions.md.

package main

import "math"

const (
	stages           = 64
	usualStageLength = 16
	longestString    = 10
	othersNear       = 63
	typicalRank      = 10
	noRoute          = -1
)

type xorshift uint32

func (x *xorshift) reseed(seed []int32) {
	*x = 2463534242
	for _, c := range seed[1 : len(seed)-1] {
		if *x = x.step() + xorshift(c); *x == 0 {
			*x = 1
		}
	}
}

func (x *xorshift) step() xorshift {
	state := *x
	state ^= state << 13
	state ^= state >> 17
	*x = state ^ state<<5
	return *x
}

func (x *xorshift) below(limit int) int {
	return int(uint32(x.step()>>1) % uint32(limit))
}

type loadedRoute struct {
	stops []int32
	load  int64
}

func newLoadedRoute() loadedRoute {
	return loadedRoute{stops: []int32{0, 0}}
}

func (route *loadedRoute) size() int {
	return len(route.stops) - 2
}

func (route *loadedRoute) copyFrom(other *loadedRoute) {
	route.stops = append(route.stops[:0], other.stops...)
	route.load = other.load
}

type place struct {
	route, position int
}

type sisr struct {
	d                          matrix
	capacity, startTemperature int64
	demands                    []int64
	near                       [][]int32
	random                     xorshift
	current, working, best     []loadedRoute
	routeOf, removed           []int32
	touched                    []int
	isTouched                  []bool
}

func newSisr(d matrix, data *customerData) *sisr {
	s := &sisr{d: d, capacity: data.capacity, demands: data.demands}
	s.near, s.routeOf, s.isTouched = make([][]int32, d.n), make([]int32, d.n), make([]bool, d.n)
	var total int64
	for u := int32(1); int(u) < d.n; u++ {
		s.near[u] = append([]int32{u}, nearestCustomers(d, u, othersNear)...)
		total += int64(d.at(u, s.near[u][lesser(typicalRank, d.n-2)]))
	}
	s.startTemperature = 256 * total / int64(d.n-1)
	return s
}

func (s *sisr) search(seed []int32, stageLength int) (checksum, leastCost int64) {
	s.random.reseed(seed)
	cost, temperature := s.start(seed), s.startTemperature
	leastCost = cost
	s.keepBest()
	for stage := 0; stage < stages; stage++ {
		for iteration := 0; iteration < stageLength; iteration++ {
			s.ruin()
			s.orderRemoved()
			s.recreate()
			if cost += s.settle(temperature); cost < leastCost {
				leastCost = cost
				s.keepBest()
			}
		}
		checksum += cost
		temperature = temperature * 13 / 14
	}
	return checksum + leastCost, leastCost
}

func (s *sisr) addRoute() int {
	s.current = append(s.current, newLoadedRoute())
	s.working = append(s.working, newLoadedRoute())
	return len(s.working) - 1
}

func (s *sisr) touch(r int) {
	if !s.isTouched[r] {
		s.touched = append(s.touched, r)
	}
	s.isTouched[r] = true
}

func (s *sisr) costOf(route *loadedRoute) (cost int64) {
	if route.size() == 0 {
		return 0
	}
	d, a := s.d, int32(0)
	for _, b := range route.stops[1:] {
		cost += int64(d.at(a, b))
		a = b
	}
	return
}

func (s *sisr) start(seed []int32) (cost int64) {
	s.current, s.working, s.best = s.current[:0], s.working[:0], s.best[:0]
	for c := range s.routeOf {
		s.routeOf[c] = noRoute
	}
	for _, first := range seed[1:s.d.n] {
		if s.routeOf[first] != noRoute {
			continue
		}
		r := s.addRoute()
		route := &s.current[r]
		for _, c := range s.near[first] {
			if s.routeOf[c] == noRoute && route.load+s.demands[c] <= s.capacity {
				route.stops = insert(route.stops, route.size()+1, c)
				route.load += s.demands[c]
				s.routeOf[c] = int32(r)
			}
		}
		s.working[r].copyFrom(route)
		cost += s.costOf(route)
	}
	return
}

func (s *sisr) cut(route *loadedRoute, position, count int) {
	for _, c := range route.stops[position : position+count] {
		s.removed = append(s.removed, c)
		route.load -= s.demands[c]
	}
	route.stops = append(route.stops[:position], route.stops[position+count:]...)
}

func (s *sisr) removeString(route *loadedRoute, c int32, longest int) {
	size, at := route.size(), 1
	for route.stops[at] != c {
		at++
	}
	take, keep := 1+s.random.below(lesser(size, longest)), 0
	if take > 1 && take < size && s.random.below(2) == 0 {
		keep = 1
		for take+keep < size && s.random.below(100) > 0 {
			keep++
		}
	}
	span := take + keep
	low, high := at-lesser(at, span)+1, lesser(at, size-span+1)
	from := low + s.random.below(high-low+1)
	if keep == 0 {
		s.cut(route, from, take)
		return
	}
	head := 1 + s.random.below(take-1)
	s.cut(route, from, head)
	s.cut(route, from+keep, take-head)
}

func (s *sisr) ruin() {
	used := 0
	for r := range s.current {
		if s.current[r].size() > 0 {
			used++
		}
	}
	longest := lesser(longestString, (s.d.n-1)/used)
	strings := 1 + s.random.below(39-longest)/(longest+1)
	for _, c := range s.near[1+s.random.below(s.d.n-1)] {
		r := int(s.routeOf[c])
		if s.isTouched[r] {
			continue
		}
		s.touch(r)
		s.removeString(&s.working[r], c, longest)
		if len(s.touched) == strings {
			break
		}
	}
}

func (s *sisr) sortKey(rule int, c int32) int64 {
	switch {
	case rule < 8:
		return -s.demands[c]
	case rule < 10:
		return -int64(s.d.at(0, c))
	}
	return int64(s.d.at(0, c))
}

func (s *sisr) orderRemoved() {
	removed, rule := s.removed, s.random.below(11)
	if rule < 4 {
		for i := len(removed) - 1; i > 0; i-- {
			j := s.random.below(i + 1)
			removed[i], removed[j] = removed[j], removed[i]
		}
		return
	}
	for i := 1; i < len(removed); i++ {
		c, j := removed[i], i
		for key := s.sortKey(rule, c); j > 0 && s.sortKey(rule, removed[j-1]) > key; j-- {
			removed[j] = removed[j-1]
		}
		removed[j] = c
	}
}

// The cheapest place found so far for a customer, other than the one that is passed over.
type placeSearch struct {
	least            int32
	cheapest, passed place
}

func (s *sisr) findPlace(c int32, passed place) place {
	search := placeSearch{math.MaxInt32, place{noRoute, 0}, passed}
	working, mostLoad := s.working, s.capacity-s.demands[c]
	for r := range working {
		if route := &working[r]; route.load <= mostLoad && route.size() > 0 {
			search.tryRoute(&s.d, r, route.stops, int(c))
		}
	}
	return search.cheapest
}

// It is apart from findPlace for the same reason as the inner loops of tours.go.
func (search *placeSearch) tryRoute(d *matrix, r int, stops []int32, c int) {
	cells, rowC, rowA := d.cells, c*d.n, 0
	for position := 1; position < len(stops); position++ {
		b := int(stops[position])
		cost := cells[rowA+c] + cells[rowC+b] - cells[rowA+b]
		if cost < search.least && (place{r, position}) != search.passed {
			search.least, search.cheapest = cost, place{r, position}
		}
		rowA = b * d.n
	}
}

func (s *sisr) emptyRoute() int {
	for r := range s.working {
		if s.working[r].size() == 0 {
			return r
		}
	}
	return s.addRoute()
}

func (s *sisr) recreate() {
	for _, c := range s.removed {
		chosen := s.findPlace(c, place{noRoute, 0})
		if s.random.below(100) == 0 {
			chosen = s.findPlace(c, chosen)
		}
		if chosen.route == noRoute {
			chosen = place{s.emptyRoute(), 1}
		}
		route := &s.working[chosen.route]
		route.stops = insert(route.stops, chosen.position, c)
		route.load += s.demands[c]
		s.touch(chosen.route)
	}
	s.removed = s.removed[:0]
}

func (s *sisr) allowance(temperature int64) int64 {
	halvings := 0
	for halvings < 16 && s.random.below(2) == 0 {
		halvings++
	}
	return temperature * int64(256*halvings+s.random.below(256)) / 65536
}

func (s *sisr) settle(temperature int64) (change int64) {
	for _, r := range s.touched {
		change += s.costOf(&s.working[r]) - s.costOf(&s.current[r])
	}
	isAccepted := change <= s.allowance(temperature)
	for _, r := range s.touched {
		s.isTouched[r] = false
		current, working := &s.current[r], &s.working[r]
		if isAccepted {
			current.copyFrom(working)
			for _, c := range current.stops[1 : current.size()+1] {
				s.routeOf[c] = int32(r)
			}
		} else {
			working.copyFrom(current)
		}
	}
	s.touched = s.touched[:0]
	if !isAccepted {
		return 0
	}
	return change
}

func (s *sisr) keepBest() {
	for len(s.best) < len(s.current) {
		s.best = append(s.best, newLoadedRoute())
	}
	for r := range s.current {
		s.best[r].copyFrom(&s.current[r])
	}
}
