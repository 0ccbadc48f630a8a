package cec

import "reprise/internal/competition"

func definition(f competition.Function) landscape {
	switch f.Competition {
	case competition.CEC2014:
		return cec2014[f.Number]
	case competition.CEC2017:
		return cec2017[f.Number]
	}
	return cec2022[f.Number]
}

// The hybrids that compositions use too, there with the composition's own data.
var (
	hybrid2014F17 = hybrid{{schwefel, 3}, {rastrigin, 3}, {elliptic, 4}}
	hybrid2014F18 = hybrid{{cigar, 3}, {hgBat, 3}, {rastrigin, 4}}
	hybrid2014F19 = hybrid{{griewank, 2}, {weierstrass, 2}, {rosenbrock, 3}, {schaffer6, 3}}
	hybrid2014F20 = hybrid{{hgBat, 2}, {discus, 2}, {grieRosen, 3}, {rastrigin, 3}}
	hybrid2014F21 = hybrid{{schaffer6, 1}, {hgBat, 2}, {rosenbrock, 2}, {schwefel, 2}, {elliptic, 3}}
	hybrid2014F22 = hybrid{{katsuura, 1}, {happyCat, 2}, {grieRosen, 2}, {schwefel, 2}, {ackley, 3}}
	hybrid2017F15 = hybrid{{cigar, 2}, {hgBat, 2}, {rastrigin, 3}, {rosenbrock, 3}}
	hybrid2017F16 = hybrid{{schaffer6, 2}, {hgBat, 2}, {rosenbrock, 3}, {schwefel, 3}}
	hybrid2017F17 = hybrid{{katsuura, 1}, {ackley, 2}, {grieRosen, 2}, {schwefel, 2}, {rastrigin, 3}}
	hybrid2017F18 = hybrid{{elliptic, 2}, {ackley, 2}, {rastrigin, 2}, {hgBat, 2}, {discus, 2}}
	hybrid2017F19 = hybrid{{cigar, 2}, {rastrigin, 2}, {grieRosen, 2}, {weierstrass, 2}, {schaffer6, 2}}
)

var cec2014 = [...]landscape{
	1:  rotated{elliptic},
	2:  rotated{cigar},
	3:  rotated{discus},
	4:  rotated{rosenbrock},
	5:  rotated{ackley},
	6:  rotated{weierstrass},
	7:  rotated{griewank},
	8:  shifted{rastrigin},
	9:  rotated{rastrigin},
	10: shifted{schwefel},
	11: rotated{schwefel},
	12: rotated{katsuura},
	13: rotated{happyCat},
	14: rotated{hgBat},
	15: rotated{grieRosen},
	16: rotated{schaffer6},
	17: hybrid2014F17,
	18: hybrid2014F18,
	19: hybrid2014F19,
	20: hybrid2014F20,
	21: hybrid2014F21,
	22: hybrid2014F22,
	23: composition{
		{rotated{rosenbrock}, 1, 10, 0},
		{rotated{elliptic}, 1e-6, 20, 100},
		{rotated{cigar}, 1e-26, 30, 200},
		{rotated{discus}, 1e-6, 40, 300},
		{shifted{elliptic}, 1e-6, 50, 400},
	},
	24: composition{
		{shifted{schwefel}, 1, 20, 0},
		{rotated{rastrigin}, 1, 20, 100},
		{rotated{hgBat}, 1, 20, 200},
	},
	25: composition{
		{rotated{schwefel}, 0.25, 10, 0},
		{rotated{rastrigin}, 1, 30, 100},
		{rotated{elliptic}, 1e-7, 50, 200},
	},
	26: composition{
		{rotated{schwefel}, 0.25, 10, 0},
		{rotated{happyCat}, 1, 10, 100},
		{rotated{elliptic}, 1e-7, 10, 200},
		{rotated{weierstrass}, 2.5, 10, 300},
		{rotated{griewank}, 10, 10, 400},
	},
	27: composition{
		{rotated{hgBat}, 10, 10, 0},
		{rotated{rastrigin}, 10, 10, 100},
		{rotated{schwefel}, 2.5, 10, 200},
		{rotated{weierstrass}, 25, 20, 300},
		{rotated{elliptic}, 1e-6, 20, 400},
	},
	28: composition{
		{rotated{grieRosen}, 2.5, 10, 0},
		{rotated{happyCat}, 10, 20, 100},
		{rotated{schwefel}, 2.5, 30, 200},
		{rotated{schaffer6}, 5e-4, 40, 300},
		{rotated{elliptic}, 1e-6, 50, 400},
	},
	29: composition{
		{hybrid2014F17, 1, 10, 0},
		{hybrid2014F18, 1, 30, 100},
		{hybrid2014F19, 1, 50, 200},
	},
	30: composition{
		{hybrid2014F20, 1, 10, 0},
		{hybrid2014F21, 1, 30, 100},
		{hybrid2014F22, 1, 50, 200},
	},
}

var cec2017 = [...]landscape{
	1:  rotated{cigar},
	2:  rotated{powers},
	3:  rotated{zakharov},
	4:  rotated{rosenbrock},
	5:  rotated{rastrigin},
	6:  shifted{schaffer7}, // the program computes the rotation and never reads it
	7:  rotated{lunacek},
	8:  rotated{rastrigin}, // "non-continuous" in the report, but the program overwrites its rounding
	9:  rotated{levy17},
	10: rotated{schwefel},
	11: hybrid{{zakharov, 2}, {rosenbrock, 4}, {rastrigin, 4}},
	12: hybrid{{elliptic, 3}, {schwefel, 3}, {cigar, 4}},
	13: hybrid{{cigar, 3}, {rosenbrock, 3}, {lunacek, 4}},
	14: hybrid{{elliptic, 2}, {ackley, 2}, {schaffer7, 2}, {rastrigin, 4}},
	15: hybrid2017F15,
	16: hybrid2017F16,
	17: hybrid2017F17,
	18: hybrid2017F18,
	19: hybrid2017F19,
	20: hybrid{{hgBat, 1}, {katsuura, 1}, {ackley, 2}, {rastrigin, 2}, {schwefel, 2}, {schaffer7, 2}},
	21: composition{
		{rotated{rosenbrock}, 1, 10, 0},
		{rotated{elliptic}, 1e-6, 20, 100},
		{rotated{rastrigin}, 1, 30, 200},
	},
	22: composition{
		{rotated{rastrigin}, 1, 10, 0},
		{rotated{griewank}, 10, 20, 100},
		{rotated{schwefel}, 1, 30, 200},
	},
	23: composition{
		{rotated{rosenbrock}, 1, 10, 0},
		{rotated{ackley}, 10, 20, 100},
		{rotated{schwefel}, 1, 30, 200},
		{rotated{rastrigin}, 1, 40, 300},
	},
	24: composition{
		{rotated{ackley}, 10, 10, 0},
		{rotated{elliptic}, 1e-6, 20, 100},
		{rotated{griewank}, 10, 30, 200},
		{rotated{rastrigin}, 1, 40, 300},
	},
	25: composition{
		{rotated{rastrigin}, 10, 10, 0},
		{rotated{happyCat}, 1, 20, 100},
		{rotated{ackley}, 10, 30, 200},
		{rotated{discus}, 1e-6, 40, 300},
		{rotated{rosenbrock}, 1, 50, 400},
	},
	26: composition{
		{rotated{schaffer6}, 5e-4, 10, 0},
		{rotated{schwefel}, 1, 20, 100},
		{rotated{griewank}, 10, 20, 200},
		{rotated{rosenbrock}, 1, 30, 300},
		{rotated{rastrigin}, 10, 40, 400},
	},
	27: composition{
		{rotated{hgBat}, 10, 10, 0},
		{rotated{rastrigin}, 10, 20, 100},
		{rotated{schwefel}, 2.5, 30, 200},
		{rotated{cigar}, 1e-26, 40, 300},
		{rotated{elliptic}, 1e-6, 50, 400},
		{rotated{schaffer6}, 5e-4, 60, 500},
	},
	28: composition{
		{rotated{ackley}, 10, 10, 0},
		{rotated{griewank}, 10, 20, 100},
		{rotated{discus}, 1e-6, 30, 200},
		{rotated{rosenbrock}, 1, 40, 300},
		{rotated{happyCat}, 1, 50, 400},
		{rotated{schaffer6}, 5e-4, 60, 500},
	},
	29: composition{
		{hybrid2017F15, 1, 10, 0},
		{hybrid2017F16, 1, 30, 100},
		{hybrid2017F17, 1, 50, 200},
	},
	30: composition{
		{hybrid2017F15, 1, 10, 0},
		{hybrid2017F18, 1, 30, 100},
		{hybrid2017F19, 1, 50, 200},
	},
}

var cec2022 = [...]landscape{
	1: rotated{zakharov},
	2: rotated{rosenbrock},
	3: shifted{schaffer7}, // as F6 of 2017
	4: rotated{rastrigin}, // as F8 of 2017
	5: rotated{levy22},
	6: hybrid{{cigar, 4}, {hgBat, 4}, {rastrigin, 2}},
	7: hybrid{{hgBat, 1}, {katsuura, 2}, {ackley, 2}, {rastrigin, 2}, {schwefel, 1}, {schaffer7, 2}},
	8: hybrid{{katsuura, 3}, {happyCat, 2}, {grieRosen, 2}, {schwefel, 1}, {ackley, 2}},
	9: composition{
		{rotated{rosenbrock}, 1, 10, 0},
		{rotated{elliptic}, 1e-6, 20, 200},
		{rotated{cigar}, 1e-26, 30, 300},
		{rotated{discus}, 1e-6, 40, 100},
		{shifted{elliptic}, 1e-6, 50, 400},
	},
	10: composition{
		{shifted{schwefel}, 1, 20, 0},
		{rotated{rastrigin}, 1, 10, 200},
		{rotated{hgBat}, 1, 10, 100},
	},
	11: composition{
		{rotated{schaffer6}, 5e-4, 20, 0},
		{rotated{schwefel}, 1, 20, 200},
		{rotated{griewank}, 10, 30, 300},
		{rotated{rosenbrock}, 1, 30, 400},
		{rotated{rastrigin}, 10, 20, 200},
	},
	12: composition{
		{rotated{hgBat}, 10, 10, 0},
		{rotated{rastrigin}, 10, 20, 300},
		{rotated{schwefel}, 2.5, 30, 500},
		{rotated{cigar}, 1e-26, 40, 100},
		{rotated{elliptic}, 1e-6, 50, 400},
		{rotated{schaffer6}, 5e-4, 60, 200},
	},
}
