// Package figure draws the plots of a report as SVG, PNG and PDF.
//
// A [Figure] is plain data. Equal figures give equal bytes, and no data,
// however degenerate, is an error: what cannot be drawn is left out.
//
// gonum/plot draws the panels on a sheet, which keeps them as a [Drawing] to be
// written in each format. The SVG and PDF writers are ours: gonum's SVG is
// several times as large, and its PDF garbles Greek.
package figure

// Figure is a plot with its title and caption. Those two are set by the page
// or paper around the picture, and are not drawn in it.
type Figure struct {
	ID      string // short and stable, such as "convergence"; names files and anchors
	Title   string
	Caption string
	Plot    Plot
}

// Plot is one of [Curves], [Boxes], [CriticalDifference], [Contour], [Surface]
// and [Wireframe].
type Plot interface{ draw(s *sheet) }

// Axis describes one axis. Its range and ticks follow from the data.
type Axis struct {
	Label string
	// Log asks for a logarithmic axis. Zeros are drawn on a labelled floor.
	// With a negative value, or no positive one, the axis is linear instead.
	Log bool
	// Min and Max fix the range if Min < Max.
	Min, Max float64
}

// Curves is a grid of panels over one legend. Series with the same label look
// the same in every panel.
type Curves struct {
	Panels  []Panel
	Columns int // panels side by side; 0 chooses
}

// Panel is one pair of axes.
type Panel struct {
	Title  string
	X, Y   Axis
	Y2     Axis // on the right, drawn if a series uses it
	Series []Series
	Limits []Limit
}

// Series is a sequence of points. A point that is not finite leaves a gap.
type Series struct {
	Label     string // empty keeps it out of the legend
	X, Y      []float64
	Low, High []float64 // optional band round a curve
	Style     Style
	Y2        bool // measured on the right axis
}

// Style is the way a series is drawn.
type Style int

// The styles. Steps hold each value until the next point, as an ECDF does.
const (
	Line Style = iota
	Steps
	Points
)

// Limit is a dashed line across a panel, named in the legend.
type Limit struct {
	Label    string
	Value    float64
	Vertical bool // Value is on the horizontal axis
}

// Boxes is a grid of box plots. Whiskers reach the furthest value within 1.5
// interquartile ranges, and values beyond are drawn one by one.
type Boxes struct {
	Panels []BoxPanel
}

// BoxPanel is a set of boxes on one axis of values.
type BoxPanel struct {
	Title string
	Y     Axis // the axis of the values
	Boxes []Box
}

// Box is one sample. Values that are not finite are counted beside the label.
type Box struct {
	Label  string
	Values []float64
}

// CriticalDifference sets out mean ranks, least first, and joins with a bar
// exactly those pairs that a test did not tell apart.
type CriticalDifference struct {
	Labels         []string
	Ranks          []float64
	NotSignificant [][]bool // indexed as Labels; either triangle will do
}

// Grid holds a function of two variables: Z[j][i] is its value at X[i], Y[j].
// X and Y ascend.
type Grid struct {
	X, Y []float64
	Z    [][]float64
}

// Sample evaluates f on n by n evenly spaced points of a box.
func Sample(f func(x, y float64) float64, xMin, xMax, yMin, yMax float64, n int) Grid {
	n = max(n, 2)
	g := Grid{X: make([]float64, n), Y: make([]float64, n), Z: make([][]float64, n)}
	for i := range n {
		share := float64(i) / float64(n-1)
		g.X[i] = min(xMin+float64(share*(xMax-xMin)), xMax)
		g.Y[i] = min(yMin+float64(share*(yMax-yMin)), yMax)
	}
	for j, y := range g.Y {
		g.Z[j] = make([]float64, n)
		for i, x := range g.X {
			g.Z[j][i] = f(x, y)
		}
	}
	return g
}

// Contour draws the level lines of a function, once for each panel, with that
// panel's points on top. Without panels it draws the lines alone.
type Contour struct {
	Grid                   Grid
	XLabel, YLabel, ZLabel string
	Panels                 []ContourPanel
}

// ContourPanel is what lies over one copy of the contours.
type ContourPanel struct {
	Title  string
	Points []PointSet
}

// PointSet is a set of points with one marker.
type PointSet struct {
	Label string
	X, Y  []float64
}

// Surface draws a function of two variables in three dimensions.
type Surface struct {
	Grid                   Grid
	XLabel, YLabel, ZLabel string
}

// Wireframe draws a truss or frame to scale, its members coloured by ratio.
type Wireframe struct {
	// Nodes have two coordinates (y is up) or three (z is up).
	Nodes      [][]float64
	Members    []Member
	Supports   []int  // indices into Nodes
	RatioLabel string // beside the colour bar, such as "stress / allowed"
	Unit       string // of length, for the scale bar
}

// Member joins two nodes.
type Member struct {
	From, To int     // indices into Nodes
	Ratio    float64 // of demand to capacity: above 1 is over the limit; NaN is grey
	Size     float64 // optional, such as the area: larger members are drawn thicker
	Label    string  // optional, drawn where there is room
}
