package dev.permsat.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
    @ParameterizedTest
    @CsvSource({
        "12,12",
        "-0.50,-0.5",
        "1.2e+3,1200",
        "25e-4,0.0025",
        "6/4,1.5",
        "2/-6,-1/3",
        "7/30,7/30",
        "0/5,0",
        "1/3125,0.00032"
    })
    void printsAnIntegerElseAnExactDecimalElseAFraction(String text, String printed) {
        assertThat(Rational.parse(text)).hasToString(printed);
    }

    @Test
    void printsEveryPowerOfAFifthAsADecimal() {
        for (int power = 1; power < 400; power++) {
            BigDecimal expected = new BigDecimal("0.2").pow(power);
            assertThat(Rational.of(expected)).hasToString(expected.toPlainString());
        }
    }

    @Test
    void keepsDigitsThatADoubleWouldLose() {
        assertThat(Rational.parse("0.1").add(Rational.parse("0.2"))).isEqualTo(Rational.parse("3/10"));
        assertThat(Rational.parse("2/3").round(4)).isEqualByComparingTo("0.6667");
    }

    @Test
    void refusesAZeroDenominator() {
        assertThatThrownBy(() -> Rational.parse("1/0")).isInstanceOf(NumberFormatException.class);
    }
}
