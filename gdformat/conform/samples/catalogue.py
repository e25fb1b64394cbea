"""All the families, in the order on which a seed's samples depend."""

from gdformat.conform.samples import arcs, chordal, comparability, decompositions, nlc, plain

GRAPHS = plain.GRAPHS | decompositions.GRAPHS | nlc.GRAPHS | arcs.GRAPHS | chordal.GRAPHS | comparability.GRAPHS
