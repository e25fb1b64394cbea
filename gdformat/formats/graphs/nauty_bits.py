"""The bit strings of graph6, digraph6 and sparse6: six bits a character, plus 63, highest bit first.

B. D. McKay, "Description of graph6, sparse6 and digraph6 encodings". Each function is linear in its text.
"""

from gdformat.model.arrays import SCRATCH, Ints, zeros


def count_ones(line: bytes, begin: int) -> int:
    """The bits set from `begin` on, or -1 - i if line[i] is no character of the format."""
    ones = 0
    for at in range(begin, len(line)):
        bits = line[at] - 63
        if not 0 <= bits < 64:
            return -1 - at
        while bits:
            bits &= bits - 1
            ones += 1
    return ones


def decode_matrix(line: bytes, begin: int, n: int, ones: int, directed: bool) -> Ints:
    """The pairs, sorted. Fewer than `ones` if some bits lie in the padding.

    The bits are read twice: to count the pairs of each first end, and to put them in their places. They run
    through the rows of a digraph's matrix, or down the columns of a graph's upper triangle: `major` is that row or
    column, and `minor` the place in it.
    """
    result = zeros(2 * ones)
    ends = result
    free = SCRATCH.zeros(n + 1)  # First the entries that u needs, at u + 1; then its next free one, at u.
    for placing in range(2):
        major = 0 if directed else 1
        minor = 0
        for at in range(begin, len(line)):
            bits = line[at] - 63
            for shift in range(5, -1, -1):
                if bits >> shift & 1 and major < n:
                    u = major if directed else minor
                    if placing:
                        ends[free[u]] = u
                        ends[free[u] + 1] = minor if directed else major
                    free[u + 1 - placing] += 2
                minor += 1
                if minor == (n if directed else major):
                    major += 1
                    minor = 0
        if not placing:
            for u in range(n):
                free[u + 1] += free[u]
    return result if free[n] == 2 * ones else result[: free[n]]


def encode_matrix(n: int, pairs: Ints, directed: bool) -> bytes:
    result = bytearray(b"?") * (((n * n if directed else n * (n - 1) // 2) + 5) // 6)
    text = result
    for i in range(0, len(pairs), 2):
        u = pairs[i]
        v = pairs[i + 1]
        bit = u * n + v if directed else v * (v - 1) // 2 + u
        text[bit // 6] += 32 >> bit % 6
    return bytes(result)


def decode_sparse(line: bytes, begin: int, n: int, width: int) -> tuple[Ints, int]:
    """The edges, and how many bits were left when they ended.

    A step is one bit, which is added to v, and `width` bits for x. If x > v then v moves to x; otherwise xv is an edge.
    """
    left = 6 * (len(line) - begin)
    result = zeros(2 * (left // (width + 1)))
    ends = result
    kept = 0
    v = 0
    held = 0  # The `held_count` bits that are read and not yet used.
    held_count = 0
    at = begin
    while left > width:
        while held_count <= width:
            held = held << 6 | (line[at] - 63)
            held_count += 6
            at += 1
        held_count -= width + 1
        step = held >> held_count
        held -= step << held_count
        v += step >> width
        x = step - (step >> width << width)
        if v >= n or x >= n:
            break
        left -= width + 1
        if x > v:
            v = x
        else:
            ends[kept] = x
            ends[kept + 1] = v
            kept += 2
    return result[:kept], left
