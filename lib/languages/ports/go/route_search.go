// granular and time-windows, as in docs/definitions.md.

package main

import "sort"

const neighbours = 20

type segment struct {
	duration, warp, earliest, latest int64
}

func joinSegments(a segment, travel int64, b segment) segment {
	reach := a.duration - a.warp + travel
	wait := greater(0, b.earliest-reach-a.latest)
	late := greater(0, a.earliest+reach-b.latest)
	return segment{
		a.duration + b.duration + travel + wait,
		a.warp + b.warp + late,
		greater(a.earliest, b.earliest-reach) - wait,
		lesser(a.latest, b.latest-reach) + late,
	}
}

func nearestCustomers(d matrix, u int32, count int) []int32 {
	var others []int32
	for v := int32(1); int(v) < d.n; v++ {
		if v != u {
			others = append(others, v)
		}
	}
	sort.SliceStable(others, func(i, j int) bool { return d.at(u, others[i]) < d.at(u, others[j]) })
	return clone(others[:lesser(count, len(others))])
}

type route struct {
	stops              []int32
	load, warp         int64
	prefixes, suffixes []segment
}

type visit struct {
	vertex    int32
	demand    int64
	alone     segment
	route     *route
	position  int
	loadSoFar int64
}

type routeSearch struct {
	matrix   matrix
	capacity int64
	isTimed  bool
	splitter *splitter
	visits   []visit
	near     [][]int32
}

func newRouteSearch(d matrix, data *customerData, isTimed bool) *routeSearch {
	s := &routeSearch{matrix: d, capacity: data.capacity, isTimed: isTimed, splitter: newSplitter(d, data)}
	for v := int32(0); int(v) < d.n; v++ {
		alone := segment{data.service[v], 0, data.open[v], data.close[v]}
		s.visits = append(s.visits, visit{vertex: v, demand: data.demands[v], alone: alone})
		s.near = append(s.near, nearestCustomers(d, v, neighbours))
	}
	return s
}

func (s *routeSearch) solve(seed []int32) int64 {
	start := s.splitter.splitIntoRoutes(seed)
	routes := make([]route, len(start))
	for i, stops := range start {
		routes[i].stops = stops
		s.renew(&routes[i])
	}
	for s.sweep() {
	}
	var cost int64
	for _, r := range routes {
		cost += r.warp
		for k := 1; k < len(r.stops); k++ {
			cost += s.d(r.stops[k-1], r.stops[k])
		}
	}
	return cost
}

func (s *routeSearch) d(from, to int32) int64 {
	return int64(s.matrix.at(from, to))
}

func (s *routeSearch) renew(r *route) {
	stops := r.stops
	last := len(stops) - 1
	r.load = 0
	for position := 1; position < last; position++ {
		v := &s.visits[stops[position]]
		r.load += v.demand
		v.route, v.position, v.loadSoFar = r, position, r.load
	}
	if !s.isTimed {
		return
	}
	if len(r.prefixes) <= last {
		r.prefixes, r.suffixes = make([]segment, 2*last), make([]segment, 2*last)
	}
	r.prefixes[0], r.suffixes[last] = s.visits[0].alone, s.visits[0].alone
	for k := 1; k <= last; k++ {
		r.prefixes[k] = joinSegments(r.prefixes[k-1], s.d(stops[k-1], stops[k]), s.visits[stops[k]].alone)
	}
	for k := last - 1; k >= 0; k-- {
		r.suffixes[k] = joinSegments(s.visits[stops[k]].alone, s.d(stops[k], stops[k+1]), r.suffixes[k+1])
	}
	r.warp = r.prefixes[last].warp
}

func (s *routeSearch) relocate(u, v *visit) bool {
	a, i, x, b, j, y := u.route, u.position, u.vertex, v.route, v.position, v.vertex
	if b.load+u.demand > s.capacity {
		return false
	}
	beforeX, afterX, afterY := a.stops[i-1], a.stops[i+1], b.stops[j+1]
	bridge, toX, fromX := s.d(beforeX, afterX), s.d(y, x), s.d(x, afterY)
	change := bridge + toX + fromX - s.d(beforeX, x) - s.d(x, afterX) - s.d(y, afterY)
	if s.isTimed {
		change += joinSegments(a.prefixes[i-1], bridge, a.suffixes[i+1]).warp - a.warp
		change += joinSegments(joinSegments(b.prefixes[j], toX, u.alone), fromX, b.suffixes[j+1]).warp - b.warp
	}
	if change >= 0 {
		return false
	}
	a.stops, b.stops = remove(a.stops, i), insert(b.stops, j+1, x)
	return true
}

func (s *routeSearch) swap(u, v *visit) bool {
	a, i, x, b, j, y := u.route, u.position, u.vertex, v.route, v.position, v.vertex
	if shift := v.demand - u.demand; a.load+shift > s.capacity || b.load-shift > s.capacity {
		return false
	}
	beforeX, afterX, beforeY, afterY := a.stops[i-1], a.stops[i+1], b.stops[j-1], b.stops[j+1]
	toY, fromY, toX, fromX := s.d(beforeX, y), s.d(y, afterX), s.d(beforeY, x), s.d(x, afterY)
	change := toY + fromY - s.d(beforeX, x) - s.d(x, afterX)
	change += toX + fromX - s.d(beforeY, y) - s.d(y, afterY)
	if s.isTimed {
		change += joinSegments(joinSegments(a.prefixes[i-1], toY, v.alone), fromY, a.suffixes[i+1]).warp - a.warp
		change += joinSegments(joinSegments(b.prefixes[j-1], toX, u.alone), fromX, b.suffixes[j+1]).warp - b.warp
	}
	if change >= 0 {
		return false
	}
	a.stops[i], b.stops[j] = y, x
	return true
}

func (s *routeSearch) swapTails(u, v *visit) bool {
	a, i, x, b, j, y := u.route, u.position, u.vertex, v.route, v.position, v.vertex
	if shift := u.loadSoFar - v.loadSoFar; b.load+shift > s.capacity || a.load-shift > s.capacity {
		return false
	}
	afterX, afterY := a.stops[i+1], b.stops[j+1]
	fromX, fromY := s.d(x, afterY), s.d(y, afterX)
	change := fromX + fromY - s.d(x, afterX) - s.d(y, afterY)
	if s.isTimed {
		change += joinSegments(a.prefixes[i], fromX, b.suffixes[j+1]).warp - a.warp
		change += joinSegments(b.prefixes[j], fromY, a.suffixes[i+1]).warp - b.warp
	}
	if change >= 0 {
		return false
	}
	tail := clone(a.stops[i+1:])
	a.stops = append(a.stops[:i+1], b.stops[j+1:]...)
	b.stops = append(b.stops[:j+1], tail...)
	return true
}

func (s *routeSearch) sweep() bool {
	hasMoved := false
	for x := 1; x < s.matrix.n; x++ {
		u := &s.visits[x]
		for _, y := range s.near[x] {
			v := &s.visits[y]
			a, b := u.route, v.route
			if a != b && (s.relocate(u, v) || s.swap(u, v) || s.swapTails(u, v)) {
				s.renew(a)
				s.renew(b)
				hasMoved = true
			}
		}
	}
	return hasMoved
}
