package org.fourstep.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The columns of a table that stand together across a page, with their widths.
 *
 * @param columns their places in the table. The first column names the rows, so every group starts with it
 */
public record ColumnFit(List<Integer> columns, List<Double> widths) {

    /**
     * Shares a table's columns among as few groups as will fit, about evenly.
     *
     * @param least each column's width with its words wrapped
     * @param most its width with nothing wrapped
     */
    public static List<ColumnFit> of(double[] least, double[] most, double room) {
        int fewest = split(least, room).size();
        double narrowest = room;
        while (fewest > 1
                && narrowest > room / 2
                && split(least, 0.97 * narrowest).size() == fewest) {
            narrowest *= 0.97;
        }
        return split(least, narrowest).stream()
                .map(group -> widened(group, least, most, room))
                .toList();
    }

    public double width() {
        return widths.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static List<List<Integer>> split(double[] widths, double room) {
        List<List<Integer>> groups = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
        double used = widths[0];
        for (int j = 1; j < widths.length; j++) {
            if (used + widths[j] > room && j > 1) {
                groups.add(new ArrayList<>(List.of(0)));
                used = widths[0];
            }
            groups.get(groups.size() - 1).add(j);
            used += widths[j];
        }
        return groups;
    }

    private static ColumnFit widened(List<Integer> group, double[] least, double[] most, double room) {
        double spare = room - group.stream().mapToDouble(j -> least[j]).sum();
        Map<Integer, Double> extra = new HashMap<>();
        // Those that need least are served first, so that few columns wrap.
        for (int j : group.stream()
                .sorted(Comparator.comparingDouble(k -> most[k] - least[k]))
                .toList()) {
            double share = Math.max(0, Math.min(most[j] - least[j], spare / Math.min(2, group.size() - extra.size())));
            extra.put(j, share);
            spare -= share;
        }
        return new ColumnFit(
                group,
                group.stream().map(j -> least[j] + extra.getOrDefault(j, 0.0)).toList());
    }
}
