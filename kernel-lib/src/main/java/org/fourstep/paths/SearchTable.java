package org.fourstep.paths;

import static org.fourstep.internal.record.Quantity.Trait.BARE;
import static org.fourstep.internal.record.Quantity.Trait.PARTIAL;
import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.List;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.graph.Graph;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.network.TreeTable;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** The step {@code search}: every label that was tried, and the list after each turn. */
final class SearchTable {
    private static final List<String> VERDICTS = List.of("kept", "passed over", "tie: passed over");

    private SearchTable() {}

    static String describe(String algorithm) {
        return "A node's label is [its predecessor, its time from the origin]. A new label is kept only if its time is less than the best so far. "
                + switch (algorithm) {
                    case "moore" ->
                        "Moore's algorithm takes nodes from a queue, oldest first. A node whose label improves joins the back, even if it has been taken before. (Some books give this name to Dijkstra's rule of nearest first.)";
                    case "desopo" ->
                        "D'Esopo's algorithm takes nodes from the front of a queue. A new node joins the back, but one that has been taken before and then improves joins the front, so that its error spreads no further.";
                    case "shortreed-wilson" ->
                        "Shortreed and Wilson's algorithm keeps a list of links, and tests them in turn against the tree table. When one improves a node, the links that leave that node join the end of the list.";
                    default ->
                        "Dijkstra's algorithm always takes the nearest node in the list, the lower of two that tie. Nothing can then improve that node, so each is taken once.";
                };
    }

    static void record(Working working, Roads roads, Search search, String algorithm) {
        Graph graph = roads.graph;
        List<Search.Trial> trials = search.trials;
        working.over("trial", Labels.numbered(trials.size()), Labels.NONE);
        working.step("search", "The search");
        if (trials.isEmpty()) {
            working.record(
                    Quantity.single("trials", Kind.COUNT, "", "labels tried"),
                    Expr.because(0, "no link leaves the origin"));
            return;
        }
        working.remark(
                "from",
                "from",
                trials.stream().map(trial -> graph.name(trial.node())).toList());
        working.remark(
                "to",
                "to",
                trials.stream()
                        .map(trial -> trial.link() < 0 ? "no link" : graph.name(graph.to[trial.link()]))
                        .toList());
        Values tried = working.record(
                Quantity.byRow("tried", Kind.TIME, "", "time tried").headed().with(PARTIAL, BARE),
                k -> trials.get(k).link() < 0
                        ? Expr.because(Double.NaN, "no link leaves the node")
                        : Expr.word(
                                        "time to " + graph.name(trials.get(k).node()),
                                        Kind.TIME,
                                        trials.get(k).start())
                                .plus(roads.free(trials.get(k).link())));
        working.remark(
                "labels",
                "label",
                trials.stream()
                        .map(trial -> trial.link() < 0
                                ? ""
                                : TreeTable.label(
                                        graph, trial.link(), trial.start() + roads.streets.free[trial.link()]))
                        .toList());
        Values best = working.record(
                Quantity.byRow("best", Kind.TIME, "", "best so far").headed().with(PARTIAL, ROUTINE),
                k -> Double.isFinite(trials.get(k).before())
                        ? Expr.because(trials.get(k).before(), "the node's label has that time")
                        : Expr.because(Double.NaN, "there is no label yet"));
        working.record(
                Quantity.choice("verdicts", "verdict", VERDICTS).headed().with(PARTIAL, ROUTINE),
                k -> trials.get(k).link() < 0
                        ? Expr.because(Double.NaN, "nothing was tried")
                        : trials.get(k).kept()
                                ? Expr.because(
                                        1, Double.isNaN(best.get(k)) ? "it is the node's first" : "it is quicker")
                                : Math.abs(tried.get(k) - best.get(k)) <= Numbers.TIE
                                        ? Expr.because(3, "the link that was found first stays")
                                        : Expr.because(2, "it is slower"));
        working.remark(
                "list",
                algorithm.equals("moore") || algorithm.equals("desopo") ? "queue afterwards" : "list afterwards",
                trials.stream().map(Search.Trial::list).toList());
        working.note(
                Words.count(search.tried(), "label"),
                search.tried() == 1 ? " was" : " were",
                " tried.",
                search.tried() > trials.size() ? " Only the first are recorded." : "");
    }
}
