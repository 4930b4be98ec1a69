// maxflow, as in docs/definitions.md.

package main

import "math"

const unreached = -1

type flowNetwork struct {
	d                              matrix
	capacity, flow                 []float64
	thresholds, predecessor, queue []int32
}

func newFlowNetwork(d matrix) *flowNetwork {
	n := d.n
	capacity, flow := make([]float64, n*n), make([]float64, n*n)
	return &flowNetwork{d, capacity, flow, make([]int32, n), make([]int32, n), make([]int32, n)}
}

func (g *flowNetwork) maxflow(seed []int32) int64 {
	n := g.d.n
	g.d.fillEnteringArcs(seed, g.thresholds)
	for i := 0; i < n; i++ {
		for j, distance := range g.d.row(int32(i)) {
			g.capacity[i*n+j] = 0
			if distance > g.thresholds[j] {
				g.capacity[i*n+j] = float64(distance) / 1000
			}
		}
	}
	total := 0.0
	for sink := 1; sink < n; sink++ {
		flow := g.flow
		for arc := range flow {
			flow[arc] = 0
		}
		sinkFlow := 0.0
		for g.search(sink) {
			sinkFlow += g.augment(sink)
		}
		total += sinkFlow
	}
	return int64(total)
}

func (g *flowNetwork) search(sink int) bool {
	predecessor, queue := g.predecessor, g.queue
	n := len(predecessor)
	for j := range predecessor {
		predecessor[j] = unreached
	}
	predecessor[0], queue[0] = 0, 0
	for head, tail := 0, 1; head < tail; head++ {
		u := queue[head]
		capacity, flow := g.capacity[int(u)*n:][:n], g.flow[int(u)*n:][:n]
		for j := 1; j < n; j++ {
			if predecessor[j] == unreached && capacity[j] > flow[j] {
				predecessor[j] = u
				queue[tail] = int32(j)
				tail++
			}
		}
	}
	return predecessor[sink] != unreached
}

func (g *flowNetwork) augment(sink int) float64 {
	added := math.Inf(1)
	for j := sink; j != 0; j = int(g.predecessor[j]) {
		arc := int(g.predecessor[j])*g.d.n + j
		added = lesser(added, g.capacity[arc]-g.flow[arc])
	}
	for j := sink; j != 0; j = int(g.predecessor[j]) {
		g.flow[int(g.predecessor[j])*g.d.n+j] += added
	}
	return added
}
