package vocabulary

import "sync"

type roleNames struct {
	role           Role
	sure, possible set
}

type wordLists struct {
	roles      []roleNames
	statistics map[string]string

	results, smaller, larger, gains         set
	shortfalls, fillers                     set
	times, asides, counts, summaries, tests set
	algorithms, problems, numberedProblems  set
}

// lists are built on first use, since most commands never need them.
var lists = sync.OnceValue(func() *wordLists {
	l := &wordLists{
		roles: []roleNames{
			{Algorithm, setOf(`algorithm algorithms algo alg method methods optimizer optimizers optimiser solver classifier
				algoritmo algorithmus algorithme algorytm algoritma metodo método méthode methode 算法 алгоритм`),
				setOf(`model approach technique heuristic metaheuristic strategy variant config configuration learner sampler`)},
			{Problem, setOf(`problem problems function functions func benchmark benchmarks dataset datasets objfname fid fname
				testfunction testfunctions testproblem benchmarkfunction instance instances problema funcion función funcao função
				funzione fonction fonksiyon fungsi funktion funkcja instancia instância probleme problème 函数 测试函数 функция`),
				setOf(`f fn fun fnc fcn prob objective objectivefunction objfunc task case testcase scenario graph data`)},
			{Dim, setOf(`dim dims dimension dimensions dimensionality ndim ndims nvar nvars numvariables nvariables numdimensions
				problemdim problemdimension dimensão dimensión 维度`), setOf(`d variables`)},
			{Run, setOf(`seed run trial repetition rep replicate replication execution randomseed rngseed randomstate iid
				ejecución ejecucion execução execucao corrida semilla запуск`),
				setOf(`repeat fold exp attempt sample r`)},
			{Iteration, setOf(`iteration iter generation epoch checkpoint`), setOf(`gen step it itr`)},
			{Evaluations, setOf(`evaluations evals evaluation eval fes nfe nfes nfev nevals neval fevals functionevaluations
				evaluationscount numevaluations nevaluations`), setOf(`fe`)},
			{Experiment, setOf(`experiment`), nil},
			{Status, setOf(`status`), nil},
			{Feasible, setOf(`feasible`), nil},
			{Violation, setOf(`violation`), nil},
			{ToSuccess, setOf(`evaluationstosuccess`), nil},
			{Metric, nil, setOf(`metric metrics indicator qualityindicator measure measures criterion criteria`)},
			{Setting, setOf(`optimum optimal opt fopt fglobal fmin fstar ideal bks bestknown knownbest knownoptimum globaloptimum globalminimum
				optimalvalue optimumvalue target bias lb ub lower upper lowerbound upperbound range bounds budget maxfes maxfe maxevals
				maxevaluations maxiter maxiterations iterations iters generations epochs runs nruns numruns trials size problemsize
				density radius nodes vertices edges cities items jobs machines customers capacity objectives nobj constraints features
				classes samples pop popsize population populationsize swarmsize agents searchagents shift noise tolerance`), setOf(`n m k np`)},
			{Index, nil, setOf(`no nr num number id idx index sno srno slno row x`)},
		},
		statistics: map[string]string{},
		results:    setOf(`fitness fit fbest gbest bestfitness bestf fval fx fmin f y value values val objective obj score result results fun`),
		smaller: setOf(`error errors err cost loss makespan length distance weight gap regret rpd igd igdplus gd ep epsilon spread spacing
			rmse mse mae`),
		larger: setOf(`accuracy acc hv hypervolume nhv auc recall reward profit psnr ssim fsim`),
		// These are maximised too, but a column of that name need not be the result.
		gains: setOf(`precision sensitivity specificity f1score fscore fmeasure testscore cvscore successrate successrates mcc nmi throughput coverage
			efficiency sharpe revenue utility modularity maximize maximise maximization maximisation`),
		shortfalls: setOf(`error loss gap difference diff regret negative neg`),
		fillers: setOf(`of the final last found global so far raw metric indicator function test total overall s ms sec in per
			exec execution run running wall clock comp computation computational no number num standard rate
			standart padrão padrao estándar estandar típica tipica standardowe стандартное`),
		times: setOf(`time times runtime cputime walltime executiontime seconds secs elapsed duration timestamp pvalue
			tiempo tempo temps zeit laufzeit dauer czas süre время 时间 运行时间`),
		asides: setOf(`cpu date rank ranks ranking friedman wilcoxon ttest pval success successes successrate sr converged fingerprint
			solution position bestx xbest note notes remark remarks comment comments host hostname wins win losses ties sem stderr stderror
			standarderror iqr variance count sum total sign sig significance winner diff difference improvement speedup memory
			ci95 95ci q1 q3 description`),
		counts:    setOf(`p h t z se var cv ci 25 50 75 iterations iters`),
		summaries: setOf(`overall all score better worse similar equal wtl optimum optimal bks bestknown geomean geometricmean`),
		tests:     setOf(`rank ranks ranking friedman wilcoxon wins average averages avg`),
		algorithms: setOf(`de ga pso abc aco sa es cma cmaes gwo woa hho sca ssa mfo gsa tlbo cs fa ba bat hs mvo alo goa mpa sma eo aoa
			bbo fpa jaya jade sade jde shade lshade jso code epsde soma nsga spea moead moea smpso ibea rvea bfgs nelder random
			genetic evolution swarm annealing tabu firefly cuckoo whale wolf proposed ours baseline`),
		problems: setOf(`sphere ackley rastrigin rosenbrock griewank schwefel levy zakharov michalewicz schaffer weierstrass katsuura
			ellipsoid elliptic cigar discus quartic penalized alpine salomon easom beale booth branin hartmann shekel himmelblau
			eggholder styblinski happycat hgbat onemax leadingones zdt dtlz wfg
			iris wine glass sonar ionosphere zoo breast breastcancer heart lymph lymphography vote vessel welded truss reducer cantilever`),
		numberedProblems: setOf(`f fn fun func function problem uf cf maf mop lsmop dataset instance`),
	}
	for statistic, words := range map[string]string{
		Mean:   "mean means avg ave aver average media média promedio moyenne mittelwert durchschnitt ortalama średnia среднее 平均值 均值 平均",
		Median: "median med mediana médiane медиана 中位数",
		Best:   "best mejor melhor meilleur migliore bester bestwert eniyi najlepszy лучшее 最优值 最优 最好值",
		Worst:  "worst peor pior pire peggiore schlechtester enkötü najgorszy худшее 最差值 最差",
		Min:    "min minimum mínimo 最小值",
		Max:    "max maximum máximo 最大值",
		SD: `std sd stdev stddev stdv dev deviation st desvio desviación desviacion deviazione écarttype ecarttype standardabweichung
			stabw sapma odchylenie ско отклонение 标准差`,
	} {
		for word := range setOf(words) {
			l.statistics[word] = statistic
		}
	}
	return l
})
