"""The peer of `qbqo matrix --n N --which binary --format pbm`, for N a multiple of 8.

It uses the same two-XOR rounds as qbqo, on rows packed eight cells to a byte, so it needs no transpose.
"""

import sys

import numpy as np


def main() -> None:
    n = int(sys.argv[1])
    rot = n // 4
    rng = np.random.RandomState(1)
    first_rows = [rng.permutation(n) for _ in range(6)]
    index = np.arange(n)
    rows = np.zeros((n, n // 8), dtype=np.uint8)
    rows[index, index // 8] = 0x80 >> (index % 8)
    spare = np.empty_like(rows)
    for first_row in reversed(first_rows):
        blocks = rows.reshape(4, rot, -1)
        blocks ^= np.bitwise_xor.reduce(blocks, axis=0)
        np.take(rows, (np.argsort(first_row) + rot) % n, axis=0, out=spare, mode="clip")
        rows, spare = spare, rows
    sys.stdout.buffer.write(b"P4\n%d %d\n" % (n, n))
    sys.stdout.buffer.write(rows.data)


main()
