package cholesky

import "slices"

// orderingEffort bounds the search of Order: it tries about this many nodes in
// all, divided among its starts.
const orderingEffort = 4000

// A Graph lists the neighbours of each node.
type Graph [][]int

// Join makes two nodes neighbours.
func (g Graph) Join(a, b int) { g[a], g[b] = append(g[a], b), append(g[b], a) }

// Order returns the nodes of a graph in an order of elimination that keeps the
// skyline small, and the work of that order: the sum, over the nodes, of the
// squared number of later nodes whose rows reach back to them.
//
// It takes the best of the given order and of front-growing orders from several
// starts, in the manner of Sloan's algorithm.
func Order(neighbours Graph) (order []int, work int64) {
	n := len(neighbours)
	order = make([]int, n)
	for i := range order {
		order[i] = i
	}
	if n == 0 {
		return order, 0
	}
	work = frontWork(neighbours, order)
	starts := min(n, 1+orderingEffort/n)
	for s := range starts {
		start := s * n / starts
		if s == 0 {
			start = farthest(distances(neighbours, 0))
		}
		toEnd := distances(neighbours, farthest(distances(neighbours, start)))
		for _, thrift := range []int{1, 2, 16} {
			candidate := growFront(neighbours, start, toEnd, thrift)
			if w := frontWork(neighbours, candidate); w < work {
				order, work = candidate, w
			}
		}
	}
	return order, work
}

// frontWork returns the work of an order.
func frontWork(neighbours Graph, order []int) int64 {
	reached := make([]bool, len(order))
	var front, work int64
	reach := func(node int) {
		if !reached[node] {
			reached[node] = true
			front++
		}
	}
	for _, node := range order {
		reach(node)
		for _, next := range neighbours[node] {
			reach(next)
		}
		front--
		work += front * front
	}
	return work
}

// distances returns each node's number of steps from a node, or −1.
func distances(neighbours Graph, from int) []int {
	steps := slices.Repeat([]int{-1}, len(neighbours))
	steps[from] = 0
	for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
		for _, next := range neighbours[queue[0]] {
			if steps[next] < 0 {
				steps[next] = steps[queue[0]] + 1
				queue = append(queue, next)
			}
		}
	}
	return steps
}

func farthest(steps []int) int { return slices.Index(steps, slices.Max(steps)) }

// growFront numbers the nodes from start. Each step takes, among the nodes in
// or beside the front, the one of highest priority: its distance to the end,
// less thrift times the number of nodes that it would bring into the front.
func growFront(neighbours Graph, start int, toEnd []int, thrift int) []int {
	n := len(neighbours)
	priority := make([]int, n)
	for node := range priority {
		priority[node] = toEnd[node] - thrift*(len(neighbours[node])+1)
	}
	offered, reached := make([]bool, n), make([]bool, n)
	var candidates []int
	offer := func(node int) {
		if !offered[node] {
			offered[node] = true
			candidates = append(candidates, node)
		}
	}
	reach := func(node int) {
		if reached[node] {
			return
		}
		reached[node] = true
		priority[node] += thrift
		for _, next := range neighbours[node] {
			priority[next] += thrift
			offer(next)
		}
	}
	order := make([]int, 0, n)
	for offer(start); len(order) < n; {
		if len(candidates) == 0 {
			offer(farthest(distances(neighbours, slices.Index(offered, false)))) // another component
		}
		best := 0
		for i, node := range candidates {
			if priority[node] > priority[candidates[best]] {
				best = i
			}
		}
		node := candidates[best]
		candidates = slices.Delete(candidates, best, best+1)
		order = append(order, node)
		reach(node)
		for _, next := range neighbours[node] {
			reach(next)
		}
	}
	return order
}
