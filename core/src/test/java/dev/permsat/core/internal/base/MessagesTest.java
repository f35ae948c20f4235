package dev.permsat.core.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.junit.jupiter.api.Test;

class MessagesTest {
    @Test
    void theFirstOfTheNearestNamesIsSuggestedWhateverItsCase() {
        List<String> known = List.of("CONFIG_INET6", "CONFIG_NET", "CONFIG_SET", "on");
        assertThat(Messages.suggestion("config_et", known)).isEqualTo(" Did you mean 'CONFIG_NET'?");
        assertThat(Messages.suggestion("config_set", known)).isEqualTo(" Did you mean 'CONFIG_SET'?");
        assertThat(Messages.suggestion("off", known)).isEmpty();
    }

    @Test
    void theBoundsLoseNoNameThatIsNear() {
        SplittableRandom random = new SplittableRandom(34);
        for (int round = 0; round < 3000; round++) {
            String typed = word(random);
            List<String> known = Stream.generate(() -> word(random)).limit(4).toList();
            ToIntFunction<String> distance =
                    other -> LevenshteinDistance.getDefaultInstance().apply(typed, other);
            assertThat(Messages.suggestion(typed, known))
                    .as("%s among %s", typed, known)
                    .isEqualTo(known.stream()
                            .filter(other -> distance.applyAsInt(other) <= 1 + other.length() / 3)
                            .min(Comparator.comparingInt(distance))
                            .map(nearest -> " Did you mean '" + nearest + "'?")
                            .orElse(""));
        }
    }

    private static String word(SplittableRandom random) {
        return random.ints(random.nextInt(1, 10), 'a', 'e')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    @Test
    void aLongNameIsNearOnlyWithinAFewEdits() {
        String name = "ab".repeat(50_000);
        assertThat(Messages.suggestion("xy" + name, List.of(name))).contains(name);
        assertThat(Messages.suggestion("vwxyz" + name, List.of(name))).isEmpty();
    }
}
