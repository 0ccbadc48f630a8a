package journal

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
	"hash/crc64"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// A file is a list of records, little-endian: the nanoseconds that it took (64 bits), a hash of the
// point (64), a count (32), that many float64s, and a checksum (32).
//
// Each checksum continues the one before, and the first continues that of the file's name. They
// leave out the time. So two jobs that make one run write the same records in the same places,
// and if their runs differ, what is read is still the start of one of them. That is why they need
// no lock, which a cluster's file system may not have.
type file struct {
	path    string
	handle  *os.File
	size    int64  // of the whole records on the disk
	sum     uint32 // of the last record
	pending []byte
	point   []byte

	lastSync time.Time
	durable  bool
}

type record struct {
	point  uint64
	took   time.Duration
	answer []float64
}

const (
	timeSize, headSize, numberSize, sumSize = 8, 20, 8, 4
	// syncEvery bounds the work that a power cut can lose.
	syncEvery = 10 * time.Second
)

var order = binary.LittleEndian

// read returns the records up to the first that is torn or damaged. The next write replaces that.
func (f *file) read() (records []record) {
	f.sum, f.lastSync = crc32.ChecksumIEEE([]byte(filepath.Base(f.path))), time.Now()
	data, _ := os.ReadFile(f.path) // what cannot be read is evaluated again
	for len(data) >= headSize {
		count := int64(order.Uint32(data[16:]))
		end := headSize + numberSize*count
		if count == 0 || int64(len(data)) < end+sumSize {
			break
		}
		sum := crc32.Update(f.sum, crc32.IEEETable, data[timeSize:end])
		if sum != order.Uint32(data[end:]) {
			break
		}
		r := record{took: time.Duration(order.Uint64(data)), point: order.Uint64(data[timeSize:])}
		for number := range slices.Chunk(data[headSize:end], numberSize) {
			r.answer = append(r.answer, math.Float64frombits(order.Uint64(number)))
		}
		records = append(records, r)
		f.sum, f.size, f.durable, data = sum, f.size+end+sumSize, true, data[end+sumSize:]
	}
	return records
}

func (f *file) hashPoint(x []float64) uint64 {
	f.point = appendNumbers(f.point[:0], x)
	return crc64.Checksum(f.point, crc64.MakeTable(crc64.ECMA))
}

func appendNumbers(data []byte, numbers []float64) []byte {
	for _, v := range numbers {
		data = order.AppendUint64(data, math.Float64bits(v))
	}
	return data
}

func (f *file) add(r record) {
	f.pending = order.AppendUint64(f.pending, uint64(r.took))
	start := len(f.pending)
	f.pending = order.AppendUint64(f.pending, r.point)
	f.pending = order.AppendUint32(f.pending, uint32(len(r.answer)))
	f.pending = appendNumbers(f.pending, r.answer)
	f.sum = crc32.Update(f.sum, crc32.IEEETable, f.pending[start:])
	f.pending = order.AppendUint32(f.pending, f.sum)
}

func (f *file) write() error {
	if err := f.open(); err != nil {
		return err
	}
	if _, err := f.handle.WriteAt(f.pending, f.size); err != nil {
		return err
	}
	f.size += int64(len(f.pending))
	f.pending = f.pending[:0]
	if time.Since(f.lastSync) < syncEvery {
		return nil
	}
	f.lastSync, f.durable = time.Now(), true
	return f.handle.Sync()
}

func (f *file) open() (err error) {
	// Another job removes the folder if it is empty when that job ends.
	for attempt := 0; f.handle == nil && attempt < 3; attempt++ {
		if err := os.Mkdir(filepath.Dir(f.path), 0o777); err != nil && !errors.Is(err, fs.ErrExist) {
			return err
		}
		f.handle, err = os.OpenFile(f.path, os.O_WRONLY|os.O_CREATE, 0o666)
	}
	return err
}

func (f *file) close() error {
	if f.handle == nil {
		return nil
	}
	return f.handle.Close()
}
