package org.fourstep.internal.method;

import java.util.Arrays;
import org.fourstep.data.Curve;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Working;

/** Shows a user's curve, and reads values off it with the arithmetic of the reading. */
public final class Curves {
    private Curves() {}

    /** Records the curve's points as a table of their own, and leaves the recorder over them. */
    public static void given(Working working, Curve curve, String place, Quantity values) {
        working.nextTable();
        working.over(
                place,
                Labels.of(Arrays.stream(curve.places()).mapToObj(Numbers::plain).toList()),
                Labels.NONE);
        working.given(values.shaped(Shape.BY_ROW).headed(), curve.values());
    }

    /** Refuses a curve that has a value outside a range. */
    public static void check(String key, Curve curve, Range range) {
        double[] places = curve.places();
        double[] values = curve.values();
        for (int k = 0; k < places.length; k++) {
            range.checked(key, "at " + Numbers.plain(places[k]), values[k]);
        }
    }

    /** The value at a place, which {@code what} names if it is beyond the curve's ends. */
    public static Expr read(String key, Curve curve, Expr place, String what) {
        if (!curve.covers(place.value())) {
            throw Checks.refuse(key, curve.outside("the curve", what, place.value()));
        }
        int k = curve.before(place.value());
        double[] x = curve.places();
        double[] y = curve.values();
        for (int end = k; end <= k + 1; end++) {
            if (Numbers.tidy(place.value()) == x[end]) {
                return Expr.because(y[end], "that is the given value at " + Numbers.plain(x[end]));
            }
        }
        Expr low = Expr.constant(y[k]);
        Expr from = Expr.constant(x[k]);
        return low.plus(Expr.constant(y[k + 1])
                .minus(low)
                .times(place.minus(from).over(Expr.constant(x[k + 1]).minus(from))));
    }
}
