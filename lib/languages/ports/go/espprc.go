// espprc, as in docs/definitions.md. Labels refer to each other directly.

package main

type linkedLabel struct {
	labelState
	predecessor *linkedLabel
	successors  []*linkedLabel
	ignore      bool
}

func (p *pricing) espprc(seed []int32) int64 {
	p.load(seed)
	n := p.d.n
	lists := make([][]*linkedLabel, n)
	waiting := make([]bool, n)
	lists[0] = append(lists[0], &linkedLabel{labelState: labelState{visited: make([]bool, n)}})
	labelCount := 1

	for queue := []int32{0}; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		waiting[u] = false
		for _, label := range lists[u] {
			if label.ignore {
				continue
			}
			for v := int32(0); int(v) < n; v++ {
				if !p.canExtend(&label.labelState, v) {
					continue
				}
				state := p.extend(&label.labelState, v)
				if !survivesAmongLinked(&state, &lists[v]) {
					continue
				}
				if labelCount++; labelCount > p.labelLimit {
					refuse(p.labelLimit)
				}
				extended := &linkedLabel{labelState: state, predecessor: label}
				lists[v] = append(lists[v], extended)
				label.successors = append(label.successors, extended)
				if v != 0 && !waiting[v] {
					waiting[v] = true
					queue = append(queue, v)
				}
			}
			label.ignore = true
		}
	}
	least := 0.0
	for _, label := range lists[0] {
		least = lesser(least, label.cost)
	}
	return int64(least)
}

func survivesAmongLinked(label *labelState, list *[]*linkedLabel) bool {
	for slot := 0; slot < len(*list); {
		old := (*list)[slot]
		if old.dominates(label) {
			return false
		}
		if label.dominates(&old.labelState) {
			old.ignoreSuccessors()
			last := len(*list) - 1
			(*list)[slot], *list = (*list)[last], (*list)[:last]
		} else {
			slot++
		}
	}
	return true
}

func (label *linkedLabel) ignoreSuccessors() {
	for _, successor := range label.successors {
		successor.ignore = true
		successor.ignoreSuccessors()
	}
}
