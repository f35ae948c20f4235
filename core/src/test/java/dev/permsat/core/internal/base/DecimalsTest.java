package dev.permsat.core.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static String digits(SplittableRandom random) {
        return random.ints(random.nextInt(4) == 0 ? 0 : random.nextInt(7000), 0, random.nextInt(1, 11))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining());
    }

    @Test
    void longNumbersAreReadAsTheJdkReadsThem() {
        SplittableRandom random = new SplittableRandom(34);
        for (int round = 0; round < 60; round++) {
            String sign = List.of("", "-", "+").get(random.nextInt(3));
            String integer = sign + digits(random) + random.nextInt(10);
            assertThat(Decimals.integer(integer)).isEqualTo(new BigInteger(integer));
            String decimal = List.of(integer, integer + ".", sign + digits(random) + ".0" + digits(random))
                            .get(random.nextInt(3))
                    + List.of("", "e-7", "E+12").get(random.nextInt(3));
            assertThat(Decimals.decimal(decimal)).isEqualTo(new BigDecimal(decimal));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#-#", "--#", "#.#.#", "#e", "#x", ".-#"})
    void aLongWordThatIsNoNumberIsRefused(String form) {
        String text = form.replace("#", "7".repeat(3000));
        assertThatThrownBy(() -> Decimals.decimal(text)).isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> Decimals.integer(text)).isInstanceOf(NumberFormatException.class);
    }
}
