// The flat distance matrix, and the operations on slices that Go 1.19 lacks.

package main

type matrix struct {
	n     int
	cells []int32
}

func (d matrix) row(from int32) []int32 {
	return d.cells[int(from)*d.n:][:d.n]
}

func (d matrix) at(from, to int32) int32 {
	return d.cells[int(from)*d.n+int(to)]
}

// The length of the arc by which the seed tour enters each vertex.
func (d matrix) fillEnteringArcs(seed, lengths []int32) {
	for i := 0; i < d.n; i++ {
		lengths[seed[i+1]] = d.at(seed[i], seed[i+1])
	}
}

func clone[T any](items []T) []T {
	copied := make([]T, len(items))
	copy(copied, items)
	return copied
}

func insert(items []int32, position int, vertex int32) []int32 {
	items = append(items, 0)
	copy(items[position+1:], items[position:])
	items[position] = vertex
	return items
}

func remove(items []int32, position int) []int32 {
	return append(items[:position], items[position+1:]...)
}

func lesser[T int | int32 | int64 | float64](a, b T) T {
	if b < a {
		return b
	}
	return a
}

func greater(a, b int64) int64 {
	if b > a {
		return b
	}
	return a
}
