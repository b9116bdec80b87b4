package org.fourstep.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "1.005, 2, 1.01",
        "2.675, 2, 2.68",
        "0.5, 0, 1",
        "-0.5, 0, -1",
        "-0.004, 2, 0.00",
        "1.0049, 2, 1.00",
        "1234567.5, 0, 1234568"
    })
    void roundsHalfUpOnTheDecimalValue(double value, int decimals, String expected) {
        assertThat(Numbers.fixed(value, decimals)).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 2000)
    void roundsAProductAsDecimalArithmeticDoes(
            @ForAll @IntRange(max = 99_999) int tenths,
            @ForAll @IntRange(max = 999) int hundredths,
            @ForAll @IntRange(max = 2) int decimals) {
        BigDecimal exact = BigDecimal.valueOf(tenths, 1).multiply(BigDecimal.valueOf(hundredths, 2));
        assertThat(Numbers.round(tenths / 10.0 * (hundredths / 100.0), decimals))
                .isEqualTo(exact.setScale(decimals, RoundingMode.HALF_UP).doubleValue());
    }

    @Test
    void writesNumbersAsTheyAreTyped() {
        assertThat(Numbers.plain(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Numbers.plain(1200)).isEqualTo("1200");
        assertThat(Numbers.percent(1e-9)).isEqualTo("1e-7%");
        assertThat(Kind.FACTOR.format(0.00463219)).isEqualTo("0.004632");
    }
}
