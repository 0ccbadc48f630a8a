package algorithms

// A fixedNetwork makes the agents of NC and SG keep their neighbours. A nil one does nothing.
type fixedNetwork struct {
	links [][]int // by an agent's ID, the IDs of its neighbours
	index []int   // by ID, the place in the population, or −1 for an agent that was dropped
}

func newFixedNetwork(agents int) *fixedNetwork {
	return &fixedNetwork{links: make([][]int, agents), index: make([]int, agents)}
}

// locate notes where the ranking has put each agent.
func (n *fixedNetwork) locate(agents Population) {
	if n == nil {
		return
	}
	for id := range n.index {
		n.index[id] = -1
	}
	for i := range agents {
		n.index[agents[i].ID] = i
	}
}

// recall puts agent i's old neighbours in place of those just drawn. Where it has
// none, or that one was dropped, it adopts the one drawn.
func (n *fixedNetwork) recall(drawn []int, agents Population, i int) {
	if n == nil {
		return
	}
	links := n.links[agents[i].ID]
	for k, j := range drawn {
		switch {
		case k == len(links):
			links = append(links, agents[j].ID)
		case n.index[links[k]] < 0:
			links[k] = agents[j].ID
		default:
			drawn[k] = n.index[links[k]]
		}
	}
	n.links[agents[i].ID] = links
}
