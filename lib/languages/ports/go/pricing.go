// What the two espprc searches share, as in docs/definitions.md.

package main

import "math"

const (
	resourceCount    = 6
	resourceCapacity = 1
)

// A path from vertex 0, without its links to other labels.
type labelState struct {
	vertex    int32
	cost      float64
	length    int64
	resources [resourceCount]int32
	visited   []bool
}

func (a *labelState) dominates(b *labelState) bool {
	if a.cost > b.cost || a.length > b.length {
		return false
	}
	for r := 0; r < resourceCount; r++ {
		if a.resources[r] > b.resources[r] {
			return false
		}
	}
	for v, isVisited := range a.visited {
		if isVisited && !b.visited[v] {
			return false
		}
	}
	return true
}

type pricing struct {
	d            matrix
	labelLimit   int
	duals        []int32
	reducedCosts []float64
	lengthLimit  int64
}

func newPricing(d matrix, labelLimit int) *pricing {
	return &pricing{d, labelLimit, make([]int32, d.n), make([]float64, d.n*d.n), 0}
}

func (p *pricing) load(seed []int32) {
	p.d.fillEnteringArcs(seed, p.duals)
	p.lengthLimit = 0
	for i := 0; i < p.d.n; i++ {
		least := int32(math.MaxInt32)
		for j, distance := range p.d.row(int32(i)) {
			p.reducedCosts[i*p.d.n+j] = float64(distance - p.duals[j])
			if j != i {
				least = lesser(least, distance)
			}
		}
		p.lengthLimit += int64(least)
	}
}

func (p *pricing) canExtend(label *labelState, v int32) bool {
	if v == label.vertex || label.visited[v] {
		return false
	}
	for r := 0; r < resourceCount; r++ {
		if label.resources[r]+(v>>r)&1 > resourceCapacity {
			return false
		}
	}
	return label.length+int64(p.d.at(label.vertex, v)+p.d.at(v, 0)) <= p.lengthLimit
}

func (p *pricing) extend(label *labelState, v int32) labelState {
	state := *label
	state.vertex = v
	state.cost += p.reducedCosts[int(label.vertex)*p.d.n+int(v)]
	state.length += int64(p.d.at(label.vertex, v))
	state.visited = clone(label.visited)
	state.visited[v] = true
	for r := 0; r < resourceCount; r++ {
		state.resources[r] += (v >> r) & 1
	}
	return state
}
