package assembly

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"reprise/internal/settings"
	"reprise/reports/internal/dataset/datasettest"
)

// BenchmarkGrid writes the whole report of ever larger studies. Time and size for each cell should not rise.
func BenchmarkGrid(b *testing.B) {
	for _, size := range [][2]int{{8, 15}, {15, 30}, {30, 60}} {
		b.Run(fmt.Sprintf("%dx%d", size[0], size[1]), func(b *testing.B) {
			random, dir := rand.New(rand.NewPCG(1, 2)), b.TempDir()
			cells := make([]datasettest.Fixture, size[0]*size[1])
			for i := range cells {
				cells[i] = datasettest.Fixture{
					Algorithm: fmt.Sprint("a", i/size[1]), Problem: fmt.Sprint("f", i%size[1]),
					Settings: settings.Cell{Problem: settings.Problem{Dim: 1, Optimum: new(0.0)}},
				}
				for range 10 {
					cells[i].Runs = append(cells[i].Runs, datasettest.Run(1000, 1, 100, 50, 1+random.Float64(), 700, random.Float64()))
				}
			}
			data := datasettest.Store(b, filepath.Join(dir, "runs.db"), cells...)
			for b.Loop() {
				report, err := Build(data)
				if err == nil {
					err = report.Document.Write(filepath.Join(dir, "report"))
				}
				if err != nil {
					b.Fatal(err)
				}
			}
			page, err := os.Stat(filepath.Join(dir, "report", "index.html"))
			if err != nil {
				b.Fatal(err)
			}
			b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N*len(cells)), "ms/cell")
			b.ReportMetric(float64(page.Size())/float64(len(cells)), "page-B/cell")
		})
	}
}
