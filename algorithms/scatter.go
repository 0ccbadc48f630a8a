package algorithms

// scatterUniformly draws and evaluates each member anew.
func scatterUniformly(run *Run, members Population) {
	for i := range members {
		run.RandomPoint(members[i].X)
		run.Score(&members[i])
	}
}
