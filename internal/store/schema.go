package store

// applicationID marks a SQLite file as a store: "rprs" in ASCII.
const applicationID = 0x72707273

const format1 = `
-- Everything but the seed that decides a run. Experiments share equal cells.
CREATE TABLE cells (
	id       INTEGER PRIMARY KEY AUTOINCREMENT, -- never reused: a writer may outlive a pruned cell
	key      TEXT NOT NULL UNIQUE, -- a hash of the next two
	settings TEXT NOT NULL,        -- JSON
	code     TEXT NOT NULL
);

-- The programs that made runs.
CREATE TABLE builds (
	id         INTEGER PRIMARY KEY,
	version    TEXT NOT NULL,
	go_version TEXT NOT NULL,
	platform   TEXT NOT NULL,
	UNIQUE (version, go_version, platform)
);

-- The writer checks the cells once for a batch, which is cheaper than a foreign key.
CREATE TABLE results (
	cell                   INTEGER NOT NULL, -- cells.id
	seed                   INTEGER NOT NULL,
	build                  INTEGER NOT NULL, -- builds.id
	failure                TEXT,          -- NULL unless the run failed
	evaluations            INTEGER NOT NULL,
	iterations             INTEGER NOT NULL,
	evaluations_to_success INTEGER,
	evaluations_to_best    INTEGER,
	best                   REAL,
	violation              REAL,
	fingerprint            INTEGER NOT NULL, -- 64 bits
	x                      TEXT NOT NULL,    -- JSON
	trace                  BLOB NOT NULL,
	PRIMARY KEY (cell, seed)
);

-- One state of an experiment's grid and code.
CREATE TABLE revisions (
	id         INTEGER PRIMARY KEY,
	experiment TEXT NOT NULL,
	hash       TEXT NOT NULL,
	turn       INTEGER NOT NULL, -- Unix nanoseconds, made to rise; an experiment's highest is its latest
	first_run  TEXT NOT NULL,    -- RFC 3339
	last_run   TEXT NOT NULL,
	quick      INTEGER NOT NULL,
	code       TEXT NOT NULL,
	manifest   TEXT NOT NULL,
	source     TEXT NOT NULL,    -- JSON: the manifest's path and the files it names
	UNIQUE (experiment, hash)
);

CREATE TABLE seeds (
	revision INTEGER NOT NULL REFERENCES revisions ON DELETE CASCADE,
	first    INTEGER NOT NULL,
	last     INTEGER NOT NULL,
	PRIMARY KEY (revision, first)
) WITHOUT ROWID;

-- A revision's grid: the cells under their labels.
CREATE TABLE entries (
	revision                INTEGER NOT NULL REFERENCES revisions ON DELETE CASCADE,
	position                INTEGER NOT NULL,
	algorithm               TEXT NOT NULL,
	problem                 TEXT NOT NULL,
	dim                     INTEGER NOT NULL,
	problem_position        INTEGER NOT NULL,
	algorithm_reconstructed TEXT NOT NULL,
	problem_reconstructed   TEXT NOT NULL,
	cell                    INTEGER NOT NULL REFERENCES cells,
	PRIMARY KEY (revision, position)
) WITHOUT ROWID;

CREATE INDEX entries_by_cell ON entries (cell);

CREATE VIEW all_runs AS
SELECT v.experiment, e.algorithm, e.problem, e.dim, r.seed,
	CASE WHEN r.failure IS NULL THEN 'ok' ELSE 'failed' END AS status,
	r.evaluations, r.evaluations_to_success,
	r.evaluations_to_success IS NOT NULL AND r.failure IS NULL AS success,
	r.best, r.violation, r.violation IS 0 AS feasible,
	printf('%016x', r.fingerprint) AS fingerprint, r.x,
	v.hash AS revision,
	v.turn = (SELECT max(turn) FROM revisions WHERE experiment = v.experiment) AS latest,
	r.failure, r.iterations, r.evaluations_to_best, c.settings, c.code, b.version, b.go_version, b.platform
FROM revisions v
JOIN entries e ON e.revision = v.id
JOIN seeds s ON s.revision = v.id
JOIN results r ON r.cell = e.cell AND r.seed BETWEEN s.first AND s.last
JOIN cells c ON c.id = e.cell
JOIN builds b ON b.id = r.build;

CREATE VIEW runs AS
SELECT experiment, algorithm, problem, dim, seed, status, evaluations, evaluations_to_success,
	success, best, violation, feasible, fingerprint, x
FROM all_runs WHERE latest;
`

const format2 = `
ALTER TABLE results ADD COLUMN seconds REAL; -- wall-clock time; NULL for a run of format 1
ALTER TABLE results ADD COLUMN checksum INTEGER NOT NULL DEFAULT 0;
ALTER TABLE cells ADD COLUMN checksum INTEGER NOT NULL DEFAULT 0;
ALTER TABLE revisions ADD COLUMN checksum INTEGER NOT NULL DEFAULT 0; -- with its seeds and entries

DROP VIEW all_runs;
CREATE VIEW all_runs AS
SELECT v.experiment, e.algorithm, e.problem, e.dim, r.seed,
	CASE WHEN r.failure IS NULL THEN 'ok' ELSE 'failed' END AS status,
	r.evaluations, r.evaluations_to_success,
	r.evaluations_to_success IS NOT NULL AND r.failure IS NULL AS success,
	r.best, r.violation, r.violation IS 0 AS feasible,
	printf('%016x', r.fingerprint) AS fingerprint, r.x,
	v.hash AS revision,
	v.turn = (SELECT max(turn) FROM revisions WHERE experiment = v.experiment) AS latest,
	r.failure, r.iterations, r.evaluations_to_best, c.settings, c.code, b.version, b.go_version, b.platform, r.seconds
FROM revisions v
JOIN entries e ON e.revision = v.id
JOIN seeds s ON s.revision = v.id
JOIN results r ON r.cell = e.cell AND r.seed BETWEEN s.first AND s.last
JOIN cells c ON c.id = e.cell
JOIN builds b ON b.id = r.build;
`
