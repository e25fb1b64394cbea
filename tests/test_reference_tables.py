"""The tables that stand in for the reference tables agree with them."""

import networkx as nx
import pytest

from tests.shared import HAS_TABLES, truth
from tests.tables import COLUMNS, row_of, table


def graphs_and_rows(rows):
    return [(nx.from_graph6_bytes(row["graph6"].encode()), row) for row in rows]


@pytest.mark.skipif(not HAS_TABLES, reason="needs the reference tables; other tests use the oracles' smaller ones")
@pytest.mark.parametrize("name", COLUMNS)
def test_the_oracles_give_the_reference_rows(name):
    if name.endswith(".tsv"):  # The two tables order their rows and number the vertices differently.
        expected = [(graph, row) for graph, row in graphs_and_rows(truth(name)) if len(graph) <= 6]
        for graph, row in graphs_and_rows(table(name)):
            place = next(i for i, (other, _) in enumerate(expected) if nx.is_isomorphic(graph, other))
            assert dict(row) == expected.pop(place)[1] | {"graph6": row["graph6"]}
        assert not expected
    else:
        expected = [row for row in truth(name) if row.get("n", row.get("columns")) <= 6]
        assert expected
        for row in expected:
            given = {key: row[key] for key in table(name)[0] if key not in COLUMNS[name]}
            assert dict(row_of(name, given)) == row
