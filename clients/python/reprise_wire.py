"""The frames that cross between Python and reprise. internal/command/wire.go describes them."""

import os
import select
import struct
import sys
import time

HEAD = struct.Struct("<HHI")  # kind, whether to spin, bytes that follow
START, POINTS, VALUES, NEXT, ASK_NEXT, RECORD, MARK, SNAP, STOP, DONE = range(1, 11)

SPIN_SECONDS = 200e-6
LONGEST_REST = 1024
CHUNK = 1 << 16
WORTH_A_WRITE = 1 << 11


class Wire:
    """Takes over standard input and output, and sends what is printed to standard error."""

    def __init__(self) -> None:
        sys.stdout.flush()
        self.input, self.output = os.dup(0), os.dup(1)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self.held = b""
        self.spin = 0
        self.rest = self.next_rest = 0
        if sys.platform == "linux":
            self.poller = select.poll()
            self.poller.register(self.input, select.POLLIN)
        os.write(self.output, b"\nreprise client\n")

    def close(self) -> None:
        if self.input >= 0:
            os.close(self.input)
            os.close(self.output)
            self.input = self.output = -1

    def post(self, kind: int, data: bytes) -> None:
        """Hold a frame that needs no reply, to go with the next that does.

        A population goes at once while reprise is polling, which then traces it during our work.
        """
        if len(self.held) > CHUNK or kind == NEXT and self.spin and len(data) > WORTH_A_WRITE:
            self.send(kind, data)
        else:
            self.held += HEAD.pack(kind, 0, len(data)) + data

    def send(self, kind: int, data: bytes) -> None:
        frames = self.held + HEAD.pack(kind, 0, len(data)) + data
        self.held = b""
        sent = os.write(self.output, frames)
        while sent < len(frames):
            sent += os.write(self.output, memoryview(frames)[sent:])

    def receive(self) -> tuple[int, bytes]:
        """Return the next frame. reprise never sends a second before the first is answered."""
        if self.spin:
            self.await_briefly()
        frame = os.read(self.input, CHUNK)
        if len(frame) < HEAD.size:
            frame = self.complete(frame, HEAD.size)
        kind, self.spin, size = HEAD.unpack_from(frame)
        if len(frame) < HEAD.size + size:
            frame = self.complete(frame, HEAD.size + size)
        return kind, frame[HEAD.size:]

    def complete(self, start: bytes, size: int) -> bytes:
        frame = bytearray(start)
        while len(frame) < size:
            more = os.read(self.input, CHUNK)
            if not more:
                os._exit(1)  # reprise has gone
            frame += more
        return bytes(frame)

    def await_briefly(self) -> None:
        """Poll for a moment, which is quicker than being woken. After a miss, rest ever longer."""
        if self.rest:
            self.rest -= 1
            return
        poll, clock = self.poller.poll, time.perf_counter
        deadline = clock() + SPIN_SECONDS
        while not poll(0):
            if clock() > deadline:
                self.rest = self.next_rest = min(2 * self.next_rest + 1, LONGEST_REST)
                return
        self.next_rest //= 2
