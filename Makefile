PREFIX ?= $(HOME)/.local

# Without -trimpath the binary, and so the hash of it, would depend on the checkout's place.
export GOFLAGS := $(shell go env GOFLAGS) -trimpath
COMMIT := $(shell git describe --always --dirty 2>/dev/null)
DIST = reprise-$(shell bin/reprise --version | cut -d' ' -f3)-$(shell go env GOOS)-$(shell go env GOARCH)

.PHONY: build test test-long lint bits gate baselines goldens scorecard bench install dist clean

build: ## write bin/reprise
	@test "$$(go env CGO_ENABLED)" = 1 || { echo "reprise needs a C compiler (gcc or clang) and CGO_ENABLED=1, for SQLite" >&2; exit 1; }
	go build -ldflags "-X reprise/internal/build.commit=$(COMMIT)" -o bin/reprise ./cmd/reprise

test: ## the tests; those that lack an outside program are skipped, and named
	@.ci/test ./...

test-long: ## the same, with the slow cross-checks and end-to-end tests
	@.ci/test -tags long -timeout 30m ./...

PYTHON_FILES = $(shell git ls-files '*.py' ':!cli/testdata/releases')
lint: ## golangci-lint, our own rules in internal/lint, and flake8 and mypy
	go vet ./...
	golangci-lint run ./...
	go test -count=1 -tags lint ./internal/lint
	flake8 --max-line-length 120 $(PYTHON_FILES)
	for file in $(PYTHON_FILES); do mypy --ignore-missing-imports --disallow-untyped-defs --no-error-summary "$$file" || exit 1; done

BITS = go test -count=1 -run 'Fingerprint|Bits' ./harness/internal/runner ./problems/internal/... ./internal/structures/... ./internal/formula ./numeric
bits: ## the committed fingerprints on four CPU configurations; needs amd64 and qemu-user
	$(BITS)
	GODEBUG=cpu.fma=off $(BITS)
	CGO_ENABLED=0 GOAMD64=v3 $(BITS)
	CGO_ENABLED=0 GOARCH=arm64 $(BITS) -exec qemu-aarch64

gate: build ## the regression gate on the built-in algorithms
	bin/reprise check algorithms/testdata/gate/algorithms.toml --baseline algorithms/testdata/gate/algorithms.baseline --exact

baselines: build ## record fingerprints and the gate's baseline again, after a change that is meant
	go test ./harness/internal/runner -run Fingerprints -update
	bin/reprise baseline algorithms/testdata/gate/algorithms.toml -o algorithms/testdata/gate/algorithms.baseline

goldens: ## write cli/testdata/golden again, after a change of output that is meant; read the difference
	go test -tags long ./cli -run Golden -update

scorecard: build ## run the five papers in full, and record the scorecard that their pages are tested against
	bin/reprise reproduce --db bin/scorecard.db --out bin/scorecard
	cp bin/scorecard/scorecard.csv experiments/testdata/
	cd experiments && sha256sum $$(cut -d, -f1 testdata/scorecard.csv | sed '1d; s|$$|/*.toml|' | uniq) > testdata/scorecard.sha256

bench: build ## speed beside pagmo, scipy, gonum and OpenBLAS; ONLY=cec picks one part
	benchmarks/run.sh $(ONLY)

install: build ## copy the program to PREFIX/bin
	install -d "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 bin/reprise "$(DESTDIR)$(PREFIX)/bin/reprise"

dist: build ## an archive in dist/ with the program, shell completions, docs and examples
	@.ci/dist "$(DIST)"

clean:
	rm -rf bin dist
