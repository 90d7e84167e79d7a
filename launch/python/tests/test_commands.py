"""A frame holds what the command line prints."""

import inspect
import io
import math
import re
import subprocess
from pathlib import Path

import networkx as nx
import pandas as pd
import pytest

import troupe

NAMES = ["007", "NA", "two\nlines", str(2**62), "--top", "-", "a,b", 'say "hi"', "#x", "é", "7"]
EDGES = pd.DataFrame(
    {
        "source": [*NAMES[:8], "007", "NA", "é"],
        "target": [*NAMES[1:9], "two\nlines", "007", "7"],
        "weight": [1, 2.5, 3, 1, 1, 4, 1, 2, 9, 3, 1],
    }
)
TRIANGLE = pd.DataFrame({"source": [0, 1, 2], "target": [1, 2, 0]})
QUESTIONS = [
    ("info", {}),
    ("bfs", {"source": "--top", "workers": 1}),
    ("components", {}),
    ("rank", {"by": ["exf", "degree", "strength"], "weighted": True, "top": 5}),
    ("exf", {"vertices": ["-", "a,b"]}),
    ("glr", {"weighted": True}),
    ("spread", {"cases": ["#x"], "margins": True, "beta": 0.5}),
    ("immunize", {"budget": 2, "candidates": NAMES[:5], "beta": 1}),
    ("seeds", {"budget": 2, "beta": 1}),
    ("communities", {"method": "leiden"}),
    ("distance", {"sources": ["007", "7"], "weighted": True}),
    ("distance", {"pairs": [("007", "-"), ("NA", "é")], "path": True}),
    ("motifs", {"size": 3, "null": 3}),
    ("iso", {"other": EDGES}),
]


def assert_is_printed_as(frame, csv):
    printed = pd.read_csv(csv, dtype=str, keep_default_na=False)
    assert list(frame.columns) == list(printed.columns)
    assert len(frame) == len(printed) > 0
    for heading in frame:
        for value, text in zip(frame[heading].tolist(), printed[heading]):
            if pd.isna(value):
                assert text == ""
            elif isinstance(value, float):
                assert value == float(text)
            else:
                assert (str(value).lower() if isinstance(value, bool) else str(value)) == text


@pytest.fixture
def edges_file(tmp_path):
    EDGES.to_csv(tmp_path / "edges.csv", index=False, quoting=2)
    return tmp_path / "edges.csv"


@pytest.mark.filterwarnings("ignore:.*is read as a vertex, but may mean")
@pytest.mark.parametrize("command, flags", QUESTIONS)
def test_a_frames_result_is_what_its_files_is_written_as(command, flags, edges_file, tmp_path):
    getattr(troupe.read(edges_file), command)(output=tmp_path / "out.csv", **flags)

    assert_is_printed_as(getattr(troupe.from_pandas(EDGES), command)(**flags), tmp_path / "out.csv")


def test_a_process_of_the_command_line_prints_the_same(edges_file):
    line = [*troupe._session._launcher(), "rank", edges_file, "--weighted"]
    printed = subprocess.run(line, capture_output=True, check=True).stdout

    assert_is_printed_as(troupe.from_pandas(EDGES).rank(weighted=True), io.BytesIO(printed))


def test_a_command_forgets_the_flags_of_the_one_before(harbour):
    harbour.bfs(source=["Mill", "Quay"], max_depth=0)

    found = harbour.bfs(source="Square")

    assert found.loc[found["depth"] == 0, "vertex"].tolist() == ["Square"]
    assert len(found) > 2


def test_repeated_edges_add_up_as_strengths_and_keep_the_shortest_as_lengths():
    graph = troupe.from_pandas(pd.DataFrame({"source": "a", "target": "b", "weight": [2, 5]}))

    assert graph.rank(by="strength", weighted=True)["strength"].tolist() == [7, 7]
    assert graph.distance("a", "b", weighted=True)["distance"].tolist() == [2]
    assert graph.distance("a", "b")["distance"].tolist() == [1]


def test_an_index_answers_many_pairs_and_can_be_saved(path_of, tmp_path):
    index = path_of([10, 20, 2**62], "int64", directed=True).index(output=tmp_path / "p.index")

    found = index.distance(pd.Series([10, 2**62], index=[5, 5]), [2**62, 10])

    assert found.to_dict("list") == {
        "source": [10, 2**62],
        "target": [2**62, 10],
        "distance": [2, math.inf],
    }
    steps = troupe.read_index(tmp_path / "p.index").distance(10, 2**62, path=True)
    assert steps["vertex"].tolist() == [10, 20, 2**62]


def test_each_side_of_a_match_keeps_the_type_of_its_names():
    target = troupe.from_networkx(nx.relabel_nodes(nx.complete_graph(3), str))

    found = target.match(TRIANGLE, nx.grid_2d_graph(1, 2))

    assert found["vertex"].tolist() == [0, 1, 2, (0, 0), (0, 1)]
    assert set(found["image"]) == {"0", "1", "2"}
    assert target.match(TRIANGLE, count=True)["count"].tolist() == [6]
    assert target.match(nx.complete_graph(4)).empty


def test_a_file_of_many_graphs_can_be_searched(examples):
    counts = troupe.match(examples / "ester.lg", examples / "molecules.lg", count=True)

    assert counts[["target", "count"]].values.tolist() == [["ethyl acetate", 1]]


def test_a_count_beyond_64_bits_keeps_its_digits():
    star = troupe.from_networkx(nx.star_graph(3000))

    assert star.match(nx.star_graph(6), count=True)["count"].tolist() == [math.perm(3000, 6)]


def test_a_graph_is_generated_and_converted(tmp_path):
    grid = troupe.generate("grid", rows=3, columns=4)

    grid.convert(tmp_path / "grid.graphml")

    assert (grid.vertex_count, grid.edge_count) == (12, 17)
    assert nx.is_isomorphic(nx.read_graphml(tmp_path / "grid.graphml"), nx.grid_2d_graph(3, 4))


def test_a_report_is_shown_in_a_frame_of_its_own(path_of):
    report = path_of(["a", '"><b>', "c"]).report(budget=1)

    assert report.html.lower().startswith("<!doctype html>")
    assert re.fullmatch(r'<iframe srcdoc="[^"<>]*" [^<>]*></iframe>', report._repr_html_())


@pytest.mark.parametrize(
    "ask, words",
    [
        (lambda g: g.immunize(), "with `budget`"),
        (lambda g: g.bfs(source="--top"), '"--top"'),
        (lambda g: g.rank(tpo=3), "did you mean `top`"),
        (lambda g: g.rank(top=2.5), '`top` takes a whole number, and not "2.5"'),
        (lambda g: g.rank(by="fame"), "`by` takes one of exf, "),
        (lambda g: g.rank(weighted="minutes"), "`weighted` takes True or False"),
        (lambda g: troupe.generate("grid", rows=2, columns=2).exf(weighted=True), "^grid: "),
        (lambda g: g.rank(top=[1, 2]), "`top` takes only one value"),
        (lambda g: g.rank(weighted=True, lengths=True), "`lengths=True` goes with neither"),
        (lambda g: g.spread(cases="Mill"), "vertices go in a list"),
        (lambda g: g.spread(cases=[]), "`cases`: it lists no vertex"),
        (lambda g: g.spread(cases=["Mill", "Mil"]), "`cases`: row 1, counted from 0"),
        (lambda g: g.rank(output=g._handle.name), "would replace the input"),
    ],
)
def test_an_error_speaks_of_keywords(examples, tmp_path, ask, words):
    copy = tmp_path / "harbour.csv"
    copy.write_bytes((examples / "harbour.csv").read_bytes())

    with pytest.raises(troupe.Error, match=words):
        ask(troupe.read(copy))


def test_a_readers_warning_names_its_keywords_once_and_at_the_users_line(tmp_path):
    (tmp_path / "square.txt").write_text("0 1 1\n1 0 1\n1 1 0\n")

    with pytest.warns(troupe.TroupeWarning, match='`format="matrix"`') as caught:
        troupe.read(tmp_path / "square.txt").info()

    assert [warning.filename for warning in caught] == [__file__]


def test_help_shows_a_commands_keywords():
    assert "budget" in inspect.signature(troupe.Graph.immunize).parameters
    assert "How many vertices to choose" in troupe.Graph.immunize.__doc__


@pytest.mark.parametrize("page", ["README.md", "docs/guide-notebook.md"])
def test_the_manuals_examples_run(page, examples, monkeypatch, tmp_path):
    for example in examples.iterdir():
        (tmp_path / example.name).write_bytes(example.read_bytes())
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"(?s)```python\n(.*?)```", (Path(examples.parents[1], page)).read_text())
    variables = {}

    exec("\n".join(blocks), variables)

    assert {"physio-1", "doctor-2"} < set(variables["doses"]["vertex"])
