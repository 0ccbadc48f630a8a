package problems

// CheckPoint is for the tests that also import the algorithms.
var CheckPoint = checkPoint
