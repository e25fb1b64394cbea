# cython: cdivision=True
"""Lehmer's generator, with the multiplier of MINSTD. It gives the same numbers on every machine, compiled or not."""


class Lehmer:
    def __init__(self, seed: int) -> None:
        self.state = seed % 2147483646 + 1

    def below(self, bound: int) -> int:
        """From 0 to below a positive bound, as a remainder."""
        return self._advance() % bound

    def scaled_below(self, bound: int) -> int:
        """The same range, from the high bits."""
        return self._advance() * bound >> 31

    def _advance(self) -> int:
        self.state = self.state * 48271 % 2147483647
        return self.state
