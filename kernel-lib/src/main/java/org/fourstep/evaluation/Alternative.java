package org.fourstep.evaluation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Range;

/** A scheme's costs and benefits, against doing nothing. Immutable. Whatever is left out is 0. */
public final class Alternative {
    private final String name;
    private final Map<String, Double> amounts;
    private final Map<String, List<Double>> flows;

    private Alternative(String name, Map<String, Double> amounts, Map<String, List<Double>> flows) {
        this.name = name;
        this.amounts = amounts;
        this.flows = flows;
    }

    /** An alternative that costs nothing and brings nothing, so far. */
    public static Alternative of(String name) {
        return new Alternative(Labels.text(name), Map.of(), Map.of());
    }

    /** What it costs now. */
    public Alternative cost(double money) {
        return with("cost", money, Range.NOT_NEGATIVE);
    }

    /** Its upkeep, at the end of each year. A saving is negative. */
    public Alternative yearlyCost(double money) {
        return with("yearlyCost", money, Range.ANY);
    }

    /** Its benefit, at the end of each year. */
    public Alternative yearlyBenefit(double money) {
        return with("yearlyBenefit", money, Range.ANY);
    }

    /** What it is worth at the end of the last year. */
    public Alternative salvage(double money) {
        return with("salvage", money, Range.ANY);
    }

    /** Further costs, at the end of year 1, year 2 and so on. */
    public Alternative costs(double... byYear) {
        return with("costs", byYear);
    }

    /** Further benefits, at the end of year 1, year 2 and so on. */
    public Alternative benefits(double... byYear) {
        return with("benefits", byYear);
    }

    /** The name that results give it. */
    public String name() {
        return name;
    }

    private Alternative with(String key, double money, Range range) {
        Map<String, Double> more = new HashMap<>(amounts);
        more.put(key, range.checked(key, "of " + Words.clip(name), money));
        return new Alternative(name, more, flows);
    }

    private Alternative with(String key, double[] byYear) {
        Map<String, List<Double>> more = new HashMap<>(flows);
        more.put(
                key,
                Arrays.stream(byYear)
                        .map(money -> Range.ANY.checked(key, "of " + Words.clip(name), money))
                        .boxed()
                        .toList());
        return new Alternative(name, amounts, more);
    }

    double amount(String key) {
        return amounts.getOrDefault(key, 0.0);
    }

    /** The further costs or benefits of a year, counted from 1. */
    double inYear(String key, int year) {
        return year <= years(key) ? flows.getOrDefault(key, List.of()).get(year - 1) : 0;
    }

    int years(String key) {
        return flows.getOrDefault(key, List.of()).size();
    }

    /** Benefits less costs, for year 0 and each one after. */
    double[] net(int years) {
        return Vectors.of(
                years + 1,
                year -> year == 0
                        ? 0 - amount("cost")
                        : amount("yearlyBenefit")
                                - amount("yearlyCost")
                                + inYear("benefits", year)
                                - inYear("costs", year)
                                + (year == years ? amount("salvage") : 0));
    }

    @Override
    public String toString() {
        return "The alternative " + name;
    }
}
