package command

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"unsafe"

	"reprise/algorithms"
)

// The clients and reprise exchange frames: a kind and a flag of 16 bits each, a size of
// 32 bits, and that many bytes, all little-endian. Numbers are float64s. The flag lets the
// client spin while it waits for the next frame. Both ends ship together, so this may change.
const (
	frameStart   = iota + 1 // to the client: a run's setup
	framePoints             // points to evaluate, one after another
	frameValues             // a reply: values and then violations; or an objective and its constraints
	frameNext               // ends an iteration: a count of 32 bits, as many points, and perhaps their values
	frameAskNext            // the same, and the reply is one byte: whether another may begin
	frameRecord             // a number and its name
	frameMark               // a point and its name
	frameSnap               // points; the reply has them on the grid
	frameStop               // to the client: the run is over
	frameDone               // the client's last frame of a run or a survey
)

const (
	headSize   = 8
	numberSize = 8
	// maxFrame holds the largest population with its values.
	maxFrame = 2*numberSize*algorithms.MaxCoordinates + headSize
)

var errGarbled = errors.New("it sent something that reprise's client never does")

// A wire is a process that speaks in frames.
type wire struct {
	*process
	reader   *bufio.Reader
	waiter   *waiter
	in, out  []byte
	numbers  []float64
	doneWith []byte // the client's last frame of this run; nil until it has come
	broken   bool
}

func newWire(p *process) *wire {
	waiter := newWaiter(p.stdout)
	return &wire{process: p, waiter: waiter, reader: bufio.NewReaderSize(waiter, 1<<16)}
}

// send writes a frame of bytes and then numbers. If the client has gone, receive tells why.
func (w *wire) send(kind uint16, data []byte, numbers ...float64) {
	var spin uint16
	if w.waiter.maySpin() {
		spin = 1
	}
	w.out = binary.LittleEndian.AppendUint16(w.out[:0], kind)
	w.out = binary.LittleEndian.AppendUint16(w.out, spin)
	w.out = binary.LittleEndian.AppendUint32(w.out, uint32(len(data)+numberSize*len(numbers)))
	w.out = append(w.out, data...)
	for _, v := range numbers {
		w.out = binary.LittleEndian.AppendUint64(w.out, math.Float64bits(v))
	}
	w.watchdog.Reset(w.command.Timeout)
	_, _ = w.stdin.Write(w.out)
}

// receive returns the next frame, which is good until the next call.
func (w *wire) receive() (kind uint16, data []byte, err error) {
	w.watchdog.Reset(w.command.Timeout)
	defer w.watchdog.Stop()
	head, err := w.read(headSize)
	if err != nil {
		return 0, nil, err
	}
	kind, size := binary.LittleEndian.Uint16(head), binary.LittleEndian.Uint32(head[4:])
	if size > maxFrame {
		return 0, nil, fmt.Errorf("it sent more than the limit of %d coordinates at once", algorithms.MaxCoordinates)
	}
	data, err = w.read(int(size))
	if err == nil && kind == frameDone {
		w.doneWith = append([]byte{}, data...)
	}
	return kind, data, err
}

func (w *wire) read(size int) ([]byte, error) {
	w.in = slices.Grow(w.in[:0], size)[:size]
	if _, err := io.ReadFull(w.reader, w.in); err != nil {
		return nil, w.silence("`timeout` in the manifest sets a longer one")
	}
	return w.in, nil
}

// decode returns the numbers in data, which are good until the next call.
func (w *wire) decode(data []byte) []float64 {
	count := len(data) / numberSize
	w.numbers = slices.Grow(w.numbers[:0], count)[:count]
	if binary.NativeEndian.Uint16([]byte{1, 0}) == 1 { // little-endian, as the frames are
		copy(bytesOf(w.numbers), data)
		return w.numbers
	}
	for i := range w.numbers {
		w.numbers[i] = math.Float64frombits(binary.LittleEndian.Uint64(data[numberSize*i:]))
	}
	return w.numbers
}

// bytesOf returns the memory of some numbers.
func bytesOf(numbers []float64) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(numbers))), numberSize*len(numbers))
}

// fail ends the process, which can serve no further run.
func (w *wire) fail(cause error) error {
	w.broken = true
	return w.process.fail(cause)
}

// finish ends a run, unless the client has, and returns the client's last frame.
func (w *wire) finish() ([]byte, error) {
	if w.doneWith == nil {
		w.send(frameStop, nil)
	}
	return w.awaitDone()
}

func (w *wire) awaitDone() ([]byte, error) {
	for w.doneWith == nil {
		if _, _, err := w.receive(); err != nil {
			return nil, w.fail(err)
		}
	}
	last := w.doneWith
	w.doneWith = nil
	return last, nil
}

// serve does for an algorithm what its frames ask, until it is done. The end of the
// budget unwinds it.
func (w *wire) serve(s *search) {
	for w.doneWith == nil {
		kind, data, err := w.receive()
		if err == nil {
			err = w.obey(s, kind, data)
		}
		if err != nil {
			s.run.Fail(w.fail(err))
		}
	}
}

func (w *wire) obey(s *search, kind uint16, data []byte) error {
	pointSize := numberSize * s.run.Dim()
	switch {
	case kind == framePoints && len(data)%pointSize == 0:
		w.send(frameValues, nil, s.evaluate(w.decode(data))...)
		s.remember()
	case (kind == frameNext || kind == frameAskNext) && len(data) >= 4:
		members, numbers := int(binary.LittleEndian.Uint32(data)), w.decode(data[4:])
		size := members * s.run.Dim()
		if len(numbers) != size && len(numbers) != size+members {
			return errGarbled
		}
		answer := []byte{0}
		if s.next(numbers[:size], numbers[size:]) {
			answer[0] = 1
		}
		if kind == frameAskNext {
			w.send(frameValues, answer)
		}
	case kind == frameRecord && len(data) >= numberSize:
		return s.record(string(data[numberSize:]), w.decode(data[:numberSize])[0])
	case kind == frameMark && len(data) >= pointSize:
		s.run.Mark(string(data[pointSize:]), w.decode(data[:pointSize]))
	case kind == frameSnap && len(data)%pointSize == 0:
		points := w.decode(data)
		for x := range slices.Chunk(points, s.run.Dim()) {
			s.run.Snap(x)
		}
		w.send(frameValues, nil, points...)
	case kind != frameDone:
		return errGarbled
	}
	return nil
}
