package problems

const (
	ncAndSG  = "Asil Gharebaghi and Ardalan Asl (NC), and Asil Gharebaghi, Kaveh and Ardalan Asl (SG, 2017)"
	sgPaper  = "Asil Gharebaghi, Kaveh and Ardalan Asl (SG, 2017)"
	rpoPaper = "Kaveh and Nasrollahi (RPO, 2014)"

	usualTruss = "The literature's usual benchmark; geometry, groups and loads agree with the public model in github.com/HoangAnh-Pham/truss_problem"

	truss10Note = "Two square bays of 360 in. E = 10,000 ksi, stress ±25 ksi, vertical displacement ±2 in, areas 0.1 to 35 in². " +
		"The geometry is from memory and confirmed in a public model; the papers give no upper bound, and this one is not reached."
	domeNote = "Areas 0.775 to 20 in², AISC-ASD buckling, displacement ±0.1969 in. " +
		"RPO's Table 6 mixes two domes: its rivals' is dome120, and its own is dome120-rpo."
	frameNote = "AISC-LRFD interaction with Dumonteil's K, story drift h/300 and roof sway H/300. The paper does not define Mn: " +
		"lateral-torsional and flange buckling are checked, by formulas from memory. docs/structures.md lists each choice."
)

func init() {
	for _, d := range []Definition{{
		Name: "truss10-case1", Dim: 10, Summary: "10-bar plane truss, 100 kips on the lower nodes",
		Source: ncAndSG + ", after Schmit and Farshi (1974)",
		Notes:  []string{truss10Note, bestKnown("5060.8537 lb") + " There is a local optimum at 5076.67 lb."},
	}, {
		Name: "truss10-case2", Dim: 10, Summary: "10-bar plane truss, 150 kips down and 50 kips up",
		Source: ncAndSG + ", after Schmit and Farshi (1974)",
		Notes:  []string{truss10Note, bestKnown("4676.9227 lb")},
	}, {
		Name: "truss11", Dim: 11, Summary: "11-bar plane truss: listed areas and topology",
		Source: "The diversity-index paper (MECSOL 2017), Table 8, after Deb and Gulati (2001)",
		Notes: []string{
			"Each area is one of 32 sections or zero, which is listed eleven times as in the paper. Zero removes the member, " +
				"an unloaded node without members drops out, and a mechanism is infeasible. The printed 1.80641 is read as 21.80641 cm².",
			bestKnown("2250.769 kg"),
		},
		Reconstructed: "The geometry and loads are from memory of Deb and Gulati (2001), and the member order may differ from the paper's. " +
			"They reproduce two remembered weights, 4912.85 and 4962.1 lb; the paper prints no design to test them on.",
	}, {
		Name: "truss25", Dim: 8, Summary: "25-bar space truss, two load cases",
		Source: sgPaper + ", Tables 8 and 9",
		Notes: []string{
			"Areas 0.01 to 3.4 in², tension 40 ksi, compression by group, displacement ±0.35 in. The geometry is from memory and " +
				"confirmed in a public model. RPO puts one load on node 4 where SG has node 6; the printed designs fit node 6.",
			bestKnown("545.1627 lb"),
		},
	}, {
		Name: "truss72", Dim: 16, Summary: "72-bar space truss of four stories, two load cases",
		Source: usualTruss,
		Notes: []string{
			"Four stories of 120 × 120 × 60 in. Each has four groups, from the bottom up: columns, face diagonals, horizontals and plan diagonals. " +
				"E = 10,000 ksi, stress ±25 ksi, top nodes ±0.25 in in x and y, areas 0.1 to 4 in². The upper bound is not reached.",
			"The limit on displacement is from memory. The public model counts the stories from the top down: check the order of a printed design.",
			bestKnown("379.6148 lb") + " The literature's best is 379.62 lb, from memory.",
		},
	}, {
		Name: "truss200", Dim: 29, Summary: "200-bar plane truss, three load cases",
		Source: usualTruss,
		Notes: []string{
			"E = 30,000 ksi, stress ±10 ksi, no limit on displacement, areas 0.1 to 20 in². The upper bound is not reached.",
			bestKnown("25446.66 lb") + " There are local optima at 25448.8, 25450.2 and 25452.9 lb. The literature's best is about 25446 lb, from memory.",
		},
	}, {
		Name: "dome120", Dim: 7, Summary: "120-bar dome, as the literature solves it",
		Source: rpoPaper + ", Table 6",
		Notes: []string{
			domeNote,
			"The inner ring is at 196.85 in, and nodes 2 to 14 carry 6.744 kips. The dimensions are from memory and confirmed in two public models.",
			bestKnown("33249.43 lb"),
		},
	}, {
		Name: "dome120-rpo", Dim: 7, Summary: "120-bar dome with a raised inner ring, as RPO solved it",
		Source: rpoPaper + ", Table 6",
		Notes:  []string{domeNote, bestKnown("18246.45 lb")},
		Reconstructed: "The inner ring's height (230.31 in) and the loaded nodes (2 to 13; the text says 2 to 14) are inferred from RPO's designs. " +
			"Here its design weighs what is printed within 0.002% and three groups sit at a stress ratio of 1.000; " +
			"one group is 0.4% overstressed, which a crown 0.19 in higher would nearly remove.",
	}, {
		Name: "tower582", Dim: 32, Summary: "582-bar tower, 80 m high, with continuous areas",
		Source: rpoPaper + ", Table 7",
		Notes:  []string{"Areas 0.775 to 28.5 in², AISC-ASD buckling, displacement ±12.5984 in.", bestKnown("199732.87 lb")},
		Reconstructed: "The geometry, grouping and the boundary between the two loads are reconstructed from the published designs; no drawing was seen. " +
			"They give six of the seven printed weights within 18 lb, and all four RPO designs peak at a stress ratio of 1.001 to 1.003.",
	}, {
		Name: "frame15", Dim: 11, Summary: "3-bay 15-story steel frame of W-shapes",
		Source: sgPaper + ", Table 11",
		Notes:  []string{frameNote, bestKnown("86729.00 lb")},
		Reconstructed: "Dimensions, grouping and loads are recalled from the literature; no drawing was seen. " +
			"They give seven of the eight printed weights within 0.25% and put the ECBO design at 0.998 of its limit, " +
			"but fix the loads only to several percent.",
	}, {
		Name: "frame24", Dim: 20, Summary: "3-bay 24-story steel frame of W-shapes",
		Source: sgPaper + ", Table 12",
		Notes:  []string{frameNote, bestKnown("200970 lb")},
		Reconstructed: "Dimensions, grouping and loads are recalled from the literature; no drawing was seen. " +
			"They give all seven printed W-shape weights within 0.31% and put six designs within 1.2% of the drift limit, " +
			"which supports the lateral load closely and the gravity loads loosely.",
	}} {
		registerStructure(d)
	}
}

func bestKnown(weight string) string {
	return "The lightest feasible design known weighs " + weight + "; it is not proven optimal."
}
