"""The commands as methods. PythonCommandsTest generates this file from their flags."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Callable, Union

import pandas as pd

if TYPE_CHECKING:
    from ._graph import GraphLike, Index
    from ._report import Report

File = Union[str, "os.PathLike[str]"]

# A file, or a list, Series, dict or DataFrame that stands in for it.
Rows = Union[File, Iterable[Any]]

SWITCHES = {
    "all", "bipartite", "connected", "count", "debug", "directed", "exact_names", "header", "help",
    "induced", "insecure", "jobs", "json", "json_edges", "largest_component", "lengths", "margins",
    "modified", "no_header", "no_weights", "path", "per_vertex", "quiet", "reverse", "shuffle",
    "spreadsheet_safe", "strong", "trace", "undirected", "unique", "verify", "version", "weighted",
}

SIDE_FILES = {
    "candidates", "cases", "immune", "labels_a", "labels_b", "pairs", "partition", "pattern_labels",
    "sources", "target_labels", "targets", "vertex_table", "vertices",
}

PATHS = {
    "candidates", "cases", "class_path", "config", "immune", "labels_a", "labels_b", "output",
    "pairs", "partition", "pattern_labels", "sources", "stats", "target_labels", "targets",
    "vertex_table", "vertices",
}


class DistanceCommand:
    if TYPE_CHECKING:
        _distance: Callable[..., pd.DataFrame]

    def distance(
        self,
        source: object = None,
        target: object = None,
        *,
        pairs: Rows | None = None,
        pairs_columns: str | Iterable[str] | None = None,
        sources: Rows | None = None,
        sources_column: str | None = None,
        targets: Rows | None = None,
        targets_column: str | None = None,
        nearest: int | None = None,
        within: float | None = None,
        path: bool = False,
        weighted: bool = False,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Give distances and shortest paths, from an index or a graph.

        `source` and `target` are two vertices, or two lists that give the pairs.

        Args:
            pairs: Many pairs.
            pairs_columns: The columns of that file, by heading or by number from 1.
            sources: Where to begin.
            sources_column: The column of that file, by heading or by number from 1.
            targets: Where to end (default: all vertices).
            targets_column: The column of that file, by heading or by number from 1.
            nearest: Keep only each source's `nearest` nearest targets, nearest first.
            within: Keep only the distances up to `within`.
            path: List the vertices of a shortest path.
            weighted: For a graph: add up the weights, not the hops.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._distance(dict(locals()))


class GraphCommands:
    if TYPE_CHECKING:
        _table: Callable[..., pd.DataFrame]
        _report: Callable[..., Report]
        _index: Callable[..., Index]
        _iso: Callable[..., pd.DataFrame]
        _match: Callable[..., pd.DataFrame]
        _convert: Callable[..., pd.DataFrame]

    def info(
        self,
        *,
        timeout: float | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Show what a graph holds.

        Args:
            timeout: Give up after this many seconds (default: no limit).
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("info", dict(locals()))

    def bfs(
        self,
        *,
        max_depth: int | None = None,
        reverse: bool = False,
        source: object = None,
        sources: Rows | None = None,
        sources_column: str | None = None,
        direction: str | None = None,
        switch_alpha: float | None = None,
        switch_beta: float | None = None,
        verify: bool = False,
        trace: bool = False,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """List what a vertex reaches, and in how many hops.

        Args:
            max_depth: Go no further than `max_depth` hops (default: no limit).
            reverse: Search against the arcs, for what reaches the sources.
            source: Where to begin: a vertex, or a list of them.
            sources: Where to begin.
            sources_column: The column of that file, by heading or by number from 1.
            direction: Which way the steps go (default: auto). One of auto, top-down, bottom-up.
            switch_alpha: Go bottom-up when a growing frontier has over 1/`switch_alpha` of the
                unvisited edges (default: 14).
            switch_beta: Go back when a shrinking frontier has under 1/`switch_beta` of the
                vertices (default: 24).
            verify: Check the tree against the edges.
            trace: Show each level on standard error.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("bfs", dict(locals()))

    def components(
        self,
        *,
        strong: bool = False,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Tell which vertices are connected to each other.

        Args:
            strong: Follow the arcs: within a component, each vertex reaches every other.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("components", dict(locals()))

    def rank(
        self,
        *,
        by: str | Iterable[str] | None = None,
        beta: float | None = None,
        lengths: bool = False,
        weighted: bool = False,
        samples: int | None = None,
        no_weights: bool = False,
        top: int | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Rank the vertices by several scores, in one table or as a graph for Gephi.

        Args:
            by: The scores, of which the first sets the order: exf, glr, outbreak, degree,
                strength, core, clustering, pagerank, eigenvector, closeness, betweenness (default:
                those that are cheap on this graph).
            beta: The chance of infection along an edge, or per unit of weight (default: 1.5
                times the epidemic threshold).
            lengths: Weights are lengths, for closeness and betweenness; a repeated edge keeps
                its shortest.
            weighted: Weights are strengths; those of repeated edges add up.
            samples: Estimate closeness and betweenness from `samples` random vertices (default:
                exact).
            no_weights: Leave the weights out of a .gexf or .graphml file.
            top: Print only the `top` highest (default: all).
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("rank", dict(locals()))

    def exf(
        self,
        *,
        weighted: bool = False,
        vertices: Rows | None = None,
        vertices_column: str | None = None,
        modified: bool = False,
        top: int | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Rank the spreaders by Expected Force, which looks two steps around each.

        Args:
            weighted: Weights are strengths; those of repeated edges add up.
            vertices: Score only these vertices.
            vertices_column: The column of that file that holds the names.
            modified: Multiply by ln(2 * degree).
            top: Print only the `top` highest (default: all).
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("exf", dict(locals()))

    def glr(
        self,
        *,
        method: str | None = None,
        partition: Rows | None = None,
        partition_columns: str | Iterable[str] | None = None,
        parts: int | None = None,
        alpha1: float | None = None,
        alpha2: float | None = None,
        radius: float | None = None,
        weighted: bool = False,
        top: int | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Rank the spreaders by Gateway Local Rank: closeness to each community's key vertices.

        Args:
            method: How to find communities: louvain (default), or leiden, which is better and
                slower.
            partition: Use these communities: a vertex and its community.
            partition_columns: The columns of that file, by heading or by number from 1.
            parts: Use `parts` equal runs of the vertex order as communities.
            alpha1: The weight of the distances to cores (default: 1).
            alpha2: The weight of the distances to gateways (default: 1).
            radius: Find cores by paths of length `radius` or less, which is usually far quicker
                (default: all paths).
            weighted: Weights are lengths, all above zero.
            top: Print only the `top` highest (default: all).
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("glr", dict(locals()))

    def spread(
        self,
        *,
        beta: float | None = None,
        runs: int | None = None,
        weighted: bool = False,
        immune: Rows | None = None,
        immune_column: str | None = None,
        cases: Rows | None = None,
        cases_column: str | None = None,
        margins: bool = False,
        large: int | None = None,
        vertices: Rows | None = None,
        vertices_column: str | None = None,
        top: int | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Simulate outbreaks, to see who really spreads most.

        Args:
            beta: The chance of infection along an edge, or per unit of weight (default: 1.5
                times the epidemic threshold).
            runs: Outbreaks from each vertex (default: 1000).
            weighted: Weights are strengths; those of repeated edges add up.
            immune: These vertices are never infected.
            immune_column: The column of that file that holds the names.
            cases: The outbreak begins at all these vertices together.
            cases_column: The column of that file that holds the names.
            margins: Add half the width of each row's 95% interval.
            large: Add the chance that `large` or more are infected.
            vertices: Score only these vertices.
            vertices_column: The column of that file that holds the names.
            top: Print only the `top` highest (default: all).
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("spread", dict(locals()))

    def immunize(
        self,
        *,
        budget: int | None = None,
        beta: float | None = None,
        weighted: bool = False,
        cases: Rows | None = None,
        cases_column: str | None = None,
        candidates: Rows | None = None,
        candidates_column: str | None = None,
        eligible: str | Iterable[str] | dict[str, Any] | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Choose whom to make immune, so that outbreaks stay small.

        Args:
            budget: How many vertices to choose.
            beta: The chance of infection along an edge, or per unit of weight (default: 1.5
                times the epidemic threshold).
            weighted: Weights are strengths; those of repeated edges add up.
            cases: The outbreak begins at all these vertices together.
            cases_column: The column of that file that holds the names.
            candidates: Choose only among these vertices.
            candidates_column: The column of that file that holds the names.
            eligible: Choose only among the vertices with these values of attributes, as in
                {"role": ["nurse", "doctor"]}.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("immunize", dict(locals()))

    def seeds(
        self,
        *,
        budget: int | None = None,
        beta: float | None = None,
        weighted: bool = False,
        candidates: Rows | None = None,
        candidates_column: str | None = None,
        eligible: str | Iterable[str] | dict[str, Any] | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Choose where to begin, so that something spreads furthest.

        Args:
            budget: How many vertices to choose.
            beta: The chance of infection along an edge, or per unit of weight (default: 1.5
                times the epidemic threshold).
            weighted: Weights are strengths; those of repeated edges add up.
            candidates: Choose only among these vertices.
            candidates_column: The column of that file that holds the names.
            eligible: Choose only among the vertices with these values of attributes, as in
                {"role": ["nurse", "doctor"]}.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("seeds", dict(locals()))

    def report(
        self,
        *,
        budget: int | None = None,
        beta: float | None = None,
        output: File | None = None,
        weighted: bool = False,
        cases: Rows | None = None,
        cases_column: str | None = None,
        candidates: Rows | None = None,
        candidates_column: str | None = None,
        eligible: str | Iterable[str] | dict[str, Any] | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        **flags: object,
    ) -> Report:
        """Write one web page that says whom to make immune, and which ranking to trust.

        A notebook shows the result as the value of a cell.

        Args:
            budget: How many vertices to choose.
            beta: The chance of infection along an edge, or per unit of weight (default: 1.5
                times the epidemic threshold).
            output: A file to write the result to.
            weighted: Weights are strengths; those of repeated edges add up.
            cases: The outbreak begins at all these vertices together.
            cases_column: The column of that file that holds the names.
            candidates: Choose only among these vertices.
            candidates_column: The column of that file that holds the names.
            eligible: Choose only among the vertices with these values of attributes, as in
                {"role": ["nurse", "doctor"]}.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._report(dict(locals()))

    def communities(
        self,
        *,
        method: str | None = None,
        resolution: float | None = None,
        weighted: bool = False,
        parts: int | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Divide a graph into communities, by Louvain or Leiden.

        Args:
            method: How to find communities: louvain (default), or leiden, which is better and
                slower.
            resolution: Higher gives smaller communities (default: 1).
            weighted: Weights are strengths; those of repeated edges add up.
            parts: Instead, cut the vertex order into `parts` equal runs.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("communities", dict(locals()))

    def index(
        self,
        *,
        output: File | None = None,
        weighted: bool = False,
        order: str | None = None,
        bit_parallel: int | None = None,
        trees: int | None = None,
        trees_per_step: int | None = None,
        max_trees: int | None = None,
        counters: int | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        **flags: object,
    ) -> Index:
        """Build an index that answers distance questions at once.

        With `output`, the index is also written to that file.

        Args:
            output: A file to write the result to.
            weighted: Add up the weights, not the hops.
            order: One of auto, sampg, degree, closeness, random, contraction (default: auto).
            bit_parallel: Bit-parallel roots where they apply, a multiple of 8 (default: 16 to
                64, by the size of the graph).
            trees: SamPG: trees to begin with (default: 64, or 32 on a large graph).
            trees_per_step: SamPG: trees to add after each hub (default: 32 on a small graph,
                down to 1 on a large one).
            max_trees: SamPG: the most trees at once (default: no limit).
            counters: SamPG: counters per vertex (default: 16).
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._index(dict(locals()))

    def iso(
        self,
        other: GraphLike,
        *,
        labels_a: Rows | None = None,
        labels_b: Rows | None = None,
        labels_columns: str | Iterable[str] | None = None,
        label_column: str | None = None,
        edge_label_column: str | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Tell whether two graphs are the same but for their names.

        This graph is A, and `other` is B. The result is empty if they differ.

        Args:
            labels_a: A vertex of A and its label.
            labels_b: The same for B.
            labels_columns: The columns of the label files, by heading or by number from 1.
            label_column: The attribute that holds the vertices' labels.
            edge_label_column: The column, or the attribute, of the edges' labels.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._iso(dict(locals()))

    def match(
        self,
        *patterns: GraphLike,
        induced: bool = False,
        all: bool = False,
        count: bool = False,
        per_vertex: bool = False,
        unique: bool = False,
        limit: int | None = None,
        pattern_labels: Rows | None = None,
        target_labels: Rows | None = None,
        labels_columns: str | Iterable[str] | None = None,
        label_column: str | None = None,
        edge_label_column: str | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Find or count where patterns occur in a target.

        This graph is the target. A pattern is a Graph, a file, a DataFrame or a NetworkX graph.

        Args:
            induced: Allow no further edges among the matched vertices.
            all: List every match, not just the first.
            count: Count the matches.
            per_vertex: Count the places that hold each vertex.
            unique: Count or list one map for each place: a triangle once, not six times.
            limit: Stop at `limit` matches of each pattern. Alone, it implies `all`.
            pattern_labels: A vertex of the one pattern and its label.
            target_labels: The same for the target.
            labels_columns: The columns of the label files, by heading or by number from 1.
            label_column: The attribute that holds the vertices' labels.
            edge_label_column: The column, or the attribute, of the edges' labels.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._match(dict(locals()))

    def motifs(
        self,
        *,
        size: int,
        null: int | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Count every connected graph of 3, 4 or 5 vertices.

        Args:
            size: The vertices of a motif: 3 to 5, or in a directed graph 3 or 4.
            null: Compare with `null` random graphs that have the same degrees.
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("motifs", dict(locals()))

    def compute(
        self,
        *,
        class_: str,
        class_path: File | None = None,
        set: str | Iterable[str] | dict[str, Any] | None = None,
        weighted: bool = False,
        top: int | None = None,
        timeout: float | None = None,
        random_seed: int | None = None,
        cluster: str | Iterable[str] | None = None,
        output: File | None = None,
        show: str | Iterable[str] | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Run a vertex function or a vertex program of your own.

        Args:
            class_: The full name of a VertexFunction or a VertexProgram.
            class_path: Jars or folders with your own classes, separated as for java; DIR/* is
                every jar in DIR.
            set: The components of the class's record, as a dict.
            weighted: Read the weights; a repeated edge keeps its smallest, unless `merge` is
                given.
            top: Print only the `top` highest (default: all).
            timeout: Give up after this many seconds (default: no limit).
            random_seed: The seed of all random choices (default: 1).
            cluster: Run on the cluster that has one of these nodes.
            output: A file to write the result to.
            show: Add these attributes of the vertex to each row.
            **flags: The command's other flags, such as workers or directed.
        """
        return self._table("compute", dict(locals()))

    def convert(
        self,
        file: File,
        *,
        no_weights: bool = False,
        label_column: str | None = None,
        edge_label_column: str | None = None,
        timeout: float | None = None,
        **flags: object,
    ) -> pd.DataFrame:
        """Write a graph in another format.

        The file's extension picks the format.

        Args:
            no_weights: Leave the weights out.
            label_column: The attribute that holds the vertices' labels.
            edge_label_column: The column, or the attribute, of the edges' labels.
            timeout: Give up after this many seconds (default: no limit).
            **flags: The command's other flags, such as workers or directed.
        """
        return self._convert(dict(locals()))
