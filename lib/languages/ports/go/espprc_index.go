// espprc-index, as in docs/definitions.md. The labels are in one slice, linked by index.

package main

type indexedLabel struct {
	labelState
	predecessor int32
	successors  []int32
	ignore      bool
}

func (p *pricing) espprcIndex(seed []int32) int64 {
	p.load(seed)
	n := p.d.n
	labels := []indexedLabel{{labelState: labelState{visited: make([]bool, n)}}}
	lists := make([][]int32, n)
	waiting := make([]bool, n)
	lists[0] = append(lists[0], 0)

	for queue := []int32{0}; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		waiting[u] = false
		for _, index := range lists[u] {
			if labels[index].ignore {
				continue
			}
			for v := int32(0); int(v) < n; v++ {
				if !p.canExtend(&labels[index].labelState, v) {
					continue
				}
				state := p.extend(&labels[index].labelState, v)
				if !survivesAmongIndexed(&state, &lists[v], labels) {
					continue
				}
				if len(labels) >= p.labelLimit {
					refuse(p.labelLimit)
				}
				lists[v] = append(lists[v], int32(len(labels)))
				labels[index].successors = append(labels[index].successors, int32(len(labels)))
				labels = append(labels, indexedLabel{labelState: state, predecessor: index})
				if v != 0 && !waiting[v] {
					waiting[v] = true
					queue = append(queue, v)
				}
			}
			labels[index].ignore = true
		}
	}
	least := 0.0
	for _, index := range lists[0] {
		least = lesser(least, labels[index].cost)
	}
	return int64(least)
}

func survivesAmongIndexed(label *labelState, list *[]int32, labels []indexedLabel) bool {
	for slot := 0; slot < len(*list); {
		old := &labels[(*list)[slot]]
		if old.dominates(label) {
			return false
		}
		if label.dominates(&old.labelState) {
			old.ignoreSuccessors(labels)
			last := len(*list) - 1
			(*list)[slot], *list = (*list)[last], (*list)[:last]
		} else {
			slot++
		}
	}
	return true
}

func (label *indexedLabel) ignoreSuccessors(labels []indexedLabel) {
	for _, index := range label.successors {
		labels[index].ignore = true
		labels[index].ignoreSuccessors(labels)
	}
}
