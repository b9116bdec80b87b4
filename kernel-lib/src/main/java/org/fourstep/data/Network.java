package org.fourstep.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.Internal;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Lazy;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.graph.Streets;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.read.LinkField;
import org.fourstep.internal.read.LinkReader;
import org.fourstep.internal.read.Links;
import org.fourstep.internal.read.NodeReader;
import org.fourstep.internal.read.Nodes;
import org.fourstep.internal.read.NumberReader;
import org.fourstep.internal.read.ReadNetwork;
import org.fourstep.internal.read.RecordsReader;
import org.fourstep.internal.read.Sheet;
import org.fourstep.internal.read.Sheets;
import org.fourstep.internal.read.TablesawSheet;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * An immutable network of one-way links. As a cell's last line, it draws itself.
 *
 * <p>A link has {@code from}, {@code to} and {@code time}. For congestion it also has either {@code capacity}, which
 * makes its time t × (1 + alpha × (v ÷ capacity)^beta), or {@code slope}, which makes it t + slope × v^beta.
 */
public final class Network implements Displayable {
    private final ReadNetwork source;
    private final Supplier<Streets> streets;

    private Network(ReadNetwork source) {
        this.source = source;
        this.streets = Lazy.of(() -> new Streets(source));
    }

    /** Reads typed or pasted text, with one link to a row. */
    public static Network parse(String text) {
        return of(LinkReader.read(sheet(text), NumberReader.DETECT));
    }

    /** Reads text whose decimal mark is known. */
    public static Network parse(String text, DecimalMark decimal) {
        return of(LinkReader.read(sheet(text), decimal.mark));
    }

    /** Reads a table of links, a GMNS link file or a TNTP network file. */
    public static Network read(String file) {
        return read(SafeFiles.path(file));
    }

    /** Reads a file, as {@link #read(String)} does. */
    public static Network read(Path file) {
        return of(LinkReader.read(file, NumberReader.DETECT));
    }

    /** Reads a file whose decimal mark is known. */
    public static Network read(String file, DecimalMark decimal) {
        return of(LinkReader.read(SafeFiles.path(file), decimal.mark));
    }

    /** Reads a Tablesaw table of links. */
    public static Network from(Table table) {
        return of(LinkReader.read(TablesawSheet.columns(table)));
    }

    /** Wraps what a reader found. */
    @Internal
    public static Network of(ReadNetwork source) {
        return new Network(source);
    }

    private static Sheet sheet(String text) {
        return Sheets.text("The links", 1, text, RecordsReader::separator);
    }

    /** Makes each row two links, the reverse right after the forward. */
    public Network twoWay() {
        return with(source.links().allTwoWay());
    }

    /** Names the nodes, in the order that matrices are to have. It may add some that no link reaches. */
    public Network nodes(Object... names) {
        return with(new Nodes(
                Labels.of(names.length == 1 && names[0] instanceof Collection<?> list ? list : Arrays.asList(names))
                        .names(),
                Map.of(),
                Map.of(),
                0));
    }

    /** Places the nodes for drawing, from records with the columns node, x and y. */
    public Network coordinates(Records nodes) {
        return with(NodeReader.read(nodes.columns()));
    }

    /** The same, from such a table in a file, or from a GMNS or TNTP node file. */
    public Network coordinates(String file) {
        return with(NodeReader.read(SafeFiles.path(file)));
    }

    /** The alpha of each link that has a capacity and no alpha of its own. The default is 0.15. */
    public Network alpha(double alpha) {
        return filled(LinkField.ALPHA, alpha);
    }

    /** The beta of each link that has none of its own. The default is 4 with a capacity, and 1 with a slope. */
    public Network beta(double beta) {
        return filled(LinkField.BETA, beta);
    }

    /** Adds so many minutes to a link's time for each unit of its toll. */
    public Network tollFactor(double minutes) {
        return of(new ReadNetwork(
                source.links(),
                source.nodes(),
                factor("tollFactor", LinkField.TOLL, minutes),
                source.distanceFactor(),
                source.warnings()));
    }

    /** Adds so many minutes to a link's time for each unit of its length. */
    public Network distanceFactor(double minutes) {
        return of(new ReadNetwork(
                source.links(),
                source.nodes(),
                source.tollFactor(),
                factor("distanceFactor", LinkField.LENGTH, minutes),
                source.warnings()));
    }

    /** This with the links of another after its own. */
    public Network with(Network more) {
        return of(new ReadNetwork(
                source.links().and(more.source.links()),
                source.nodes(),
                source.tollFactor(),
                source.distanceFactor(),
                Stream.concat(source.warnings().stream(), more.source.warnings().stream())
                        .toList()));
    }

    /** This without some links, by their labels. Each goes in one direction only: a road is {@code "3-4", "4-3"}. */
    public Network without(String... links) {
        Set<Integer> gone = Stream.of(links)
                .map(label -> streets().labels.placeOf(label, "link"))
                .collect(Collectors.toSet());
        if (gone.size() == streets().links.size()) {
            throw new FourstepException("That takes away every link. Leave at least one.");
        }
        return with(streets()
                        .links
                        .pick(IntStream.range(0, streets().links.size())
                                .filter(a -> !gone.contains(a))
                                .toArray()))
                .with(Nodes.NONE.updated(new Nodes(nodeNames(), Map.of(), Map.of(), 0)));
    }

    /** The same links with other times, such as congested ones, and nothing else. */
    @Internal
    public Network timed(double[] times) {
        Links links = new Links(
                streets().links.from(),
                streets().links.to(),
                Map.of(
                        LinkField.TIME,
                        Vectors.of(times.length, a -> Double.isNaN(times[a]) ? Double.POSITIVE_INFINITY : times[a])),
                new BitSet());
        return of(new ReadNetwork(links, source.nodes(), 0, 0, List.of()));
    }

    /** The names of the nodes: those that were listed, then the rest in natural order. */
    public List<String> nodeNames() {
        return Stream.concat(source.nodes().listed().stream(), streets().graph.nodes.names().stream())
                .distinct()
                .toList();
    }

    /** The label of each link, as in "1-2". A second link between the same nodes is "1-2 (2)". */
    public List<String> linkLabels() {
        return streets().labels.names();
    }

    /** The links as a Tablesaw table, with a row for each direction. */
    public Table table() {
        Links links = streets().links;
        Table table =
                Table.create("Links", StringColumn.create("from", links.from()), StringColumn.create("to", links.to()));
        links.columns().forEach((field, values) -> table.addColumns(DoubleColumn.create(field.key(), values.clone())));
        return table;
    }

    /** What the reader doubted, such as a column that it does not know. */
    public List<String> warnings() {
        return streets().warnings;
    }

    @Internal
    public Streets streets() {
        return streets.get();
    }

    @Internal
    public Network with(Nodes nodes) {
        return of(new ReadNetwork(
                source.links(),
                source.nodes().updated(nodes),
                source.tollFactor(),
                source.distanceFactor(),
                source.warnings()));
    }

    private Network with(Links links) {
        return of(new ReadNetwork(
                links, source.nodes(), source.tollFactor(), source.distanceFactor(), source.warnings()));
    }

    private Network filled(LinkField field, double value) {
        Links links = source.links();
        double usual = checked(field.key(), value);
        Map<LinkField, double[]> columns = new EnumMap<>(links.columns());
        columns.put(
                field,
                Vectors.of(links.size(), row -> Double.isNaN(links.get(field, row)) ? usual : links.get(field, row)));
        return with(new Links(links.from(), links.to(), columns, links.twoWay()));
    }

    private double factor(String key, LinkField field, double value) {
        if (checked(key, value) > 0 && !source.links().columns().containsKey(field)) {
            throw FourstepException.about(
                    key,
                    key + " is given, but the links have no column " + Words.quote(field.key())
                            + ". Add it, or leave the factor out.");
        }
        return value;
    }

    private static double checked(String key, double value) {
        if (NumberReader.checked(value, () -> key) < 0) {
            throw FourstepException.about(
                    key, key + " is " + Numbers.plain(value) + ". It cannot be negative: correct it.");
        }
        return value;
    }

    @Override
    public List<Block> page(Extent extent) {
        List<Block> page = new ArrayList<>(Block.warnings(warnings()));
        page.add(Block.paragraph(
                Words.count(streets().graph.size(), "node"),
                " and ",
                Words.count(streets().links.size(), "one-way link"),
                "."));
        page.add(streets().map.plain(streets().free, node -> false));
        return page;
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
