"""What becomes of names, missing values, attributes and files."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import troupe


@pytest.mark.parametrize(
    "names, dtype",
    [
        ([-(2**63), 0, 2**62 + 1], "int64"),
        ([1, 2, -3], "int16"),
        ([1, 2, 3], "Int64"),
        ([1, 2, 2**64 - 1], "uint64"),
        ([1.0, 2.0, 3.0], "float64"),
        ([0.5, 1.0, 1.5], "float64"),
        (["1", "2", "3"], object),
        (["a\0b", "a\0c", " a"], object),
        (["x", "y", "z"], "category"),
        (["x", "y", "z"], "string"),
        ([1, "b", (2, "c")], object),
        (list(pd.date_range("2026-03-01", periods=3)), "datetime64[ns]"),
    ],
)
def test_names_keep_their_type(path_of, names, dtype):
    found = path_of(names, dtype).bfs(source=names[2]).sort_values("depth", ascending=False)

    assert found["vertex"].tolist() == names
    assert found["vertex"].dtype == dtype or dtype in (object, "category", "string")
    assert found["parent"].tolist() == [names[1], names[2], names[2]]


@pytest.mark.parametrize(
    "text, names", [("-3 4611686018427387904", [-3, 2**62]), ("007 8", ["007", "8"])]
)
def test_a_files_names_are_integers_only_if_all_are_plain(tmp_path, text, names):
    (tmp_path / "g.txt").write_text(text)

    assert troupe.read(tmp_path / "g.txt").components()["vertex"].tolist() == names


def test_names_that_would_be_one_vertex_are_refused(path_of):
    with pytest.raises(troupe.Error, match="1 and '1' would be the same vertex"):
        path_of([1, 2, "1"])


def test_floats_that_may_have_lost_digits_get_a_warning():
    with pytest.warns(troupe.TroupeWarning, match="'a' holds floats"):
        troupe.from_pandas(pd.DataFrame({"a": [2.0**62, np.nan], "b": [1, 2]}))


@pytest.mark.parametrize("empty", [None, np.nan, pd.NA, ""])
def test_a_row_with_one_end_declares_it(empty):
    cases = pd.DataFrame({"source": [empty, "a", empty], "target": ["x", "b", empty]})

    graph = troupe.from_pandas(cases.assign(weight=[1, 1, None]))

    assert graph.components().to_dict("list") == {"vertex": list("abx"), "component": [0, 0, 1]}
    assert "1 row with only one end" in graph.summary
    with pytest.raises(troupe.Error, match="row 0, counted from 0: this row has a weight"):
        graph.exf(weighted=True)
    with pytest.raises(troupe.Error, match="no row has both ends"):
        troupe.from_pandas(cases[:1])


def test_the_first_wrong_weight_is_named_and_infinity_closes_an_edge():
    edges = pd.DataFrame({"source": range(600_000), "target": range(1, 600_001), "weight": 1.0})
    edges.loc[[70_000, 530_000], "weight"] = -1

    with pytest.raises(troupe.Error, match='row 70000, .* to "70001": weight "-1" is negative'):
        troupe.from_pandas(edges).distance(0, 1, weighted=True)
    closed = troupe.from_pandas(edges[:2].assign(weight=[1, np.inf]))
    assert closed.distance(0, 2, weighted=True)["distance"].tolist() == [np.inf]


def test_an_unused_category_is_no_vertex():
    ends = pd.Categorical(["a", "b"], categories=["a", "b", "c"])

    assert troupe.from_pandas(pd.DataFrame({"a": ends, "b": ends[::-1]})).vertex_count == 2


def test_attributes_keep_their_types(path_of):
    people = pd.DataFrame({"age": [2, 2], "id": [1, 2], "ill": [True, False], "a,b": ["x", None]})

    graph = path_of([1, 2, 3], "int64", vertex_table=people)

    shown = graph.components(show=["age", "ill", "a,b"])
    assert shown["age"].tolist() == [2, 2, pd.NA]
    assert shown["ill"].tolist() == [True, False, None]
    assert shown["a,b"].isna().tolist() == [False, True, True]
    assert graph.seeds(budget=1, eligible={"ill": False})["vertex"].tolist() == [2]


def test_an_index_of_integers_may_hold_the_names_and_a_doubt_is_said(path_of):
    people = pd.DataFrame({"age": [30, 40, 50], "children": [1, 2, 3]}, index=[3, 1, 2])

    with pytest.warns(troupe.TroupeWarning, match='from the index, but "children" could'):
        graph = path_of([1, 2, 3], "int64", vertex_table=people)

    assert graph.components(show="age")["age"].tolist() == [40, 50, 30]


def test_headings_give_the_direction_and_the_first_kind_of_vertex_keeps_its_type():
    edges = pd.DataFrame({"To": ["1"], "From": [1]})

    graph = troupe.from_pandas(edges, directed=True, bipartite=True)

    assert graph.bfs(source=1)["vertex"].tolist() == [1, "R1"]


def test_networkx_keeps_its_direction_isolated_nodes_and_attributes():
    source = nx.MultiDiGraph()
    source.add_weighted_edges_from([("a", "b", 2), ("a", "b", 3)])
    source.add_node("alone", ward=7)

    ranked = troupe.from_networkx(source).rank(by="strength", weighted=True, show="ward")

    assert ranked.to_dict("list") | {"ward": ranked["ward"].dropna().tolist()} == {
        "vertex": ["a", "alone", "b"],
        "strength": [5, 0, 0],
        "ward": [7],
    }
    assert troupe.from_networkx(nx.empty_graph(3)).vertex_count == 3


def test_labels_and_communities_come_from_a_dict_or_a_series(path_of):
    graph = path_of(list("abcd"))
    halves = dict(zip("abcd", "xxyy"))

    assert sorted(graph.glr(partition=pd.Series(halves))["community"]) == list("xxyy")
    mirror = graph.iso(graph, labels_a=halves, labels_b=dict(zip("abcd", "yyxx")))
    assert mirror["image"].tolist() == list("dcba")


def test_a_graph_outlives_its_file(tmp_path):
    file = tmp_path / "g.csv"
    file.write_text("source,target,weight\na,b,5\n")
    graph = troupe.read(file)

    file.write_text("source,target,weight\na,b,6\n")

    assert graph.distance("a", "b", weighted=True)["distance"].tolist() == [5]


def test_a_folder_that_has_changed_is_not_read_again(tmp_path):
    (tmp_path / "part-0.csv").write_text("source,target,weight\na,b,5\n")
    graph = troupe.read(tmp_path)

    (tmp_path / "part-1.csv").write_text("source,target,weight\na,b,1\n")

    with pytest.raises(troupe.Error, match="has changed since it was loaded"):
        graph.distance("a", "b", weighted=True)


def test_a_vertex_table_that_has_changed_is_not_read_again(tmp_path):
    (tmp_path / "edges.csv").write_text("source,target,weight\na,b,5\n")
    people = tmp_path / "people"
    people.mkdir()
    (people / "part-0.csv").write_text("id,age\na,30\nb,40\n")
    graph = troupe.read(tmp_path / "edges.csv", vertex_table=people)

    (people / "part-1.csv").write_text("id,age\nc,50\n")

    with pytest.raises(troupe.Error, match="has changed since it was loaded"):
        graph.distance("a", "b", weighted=True)


def test_a_path_follows_the_working_folder_and_is_never_a_flag(harbour, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "-", "--help":
        (tmp_path / name).write_text("1 2\n")

        assert troupe.read(name).edge_count == 1
