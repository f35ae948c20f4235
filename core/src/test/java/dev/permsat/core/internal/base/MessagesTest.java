package dev.permsat.core.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
    void aLongNameIsNearOnlyWithinAFewEdits() {
        String name = "ab".repeat(50_000);
        assertThat(Messages.suggestion("xy" + name, List.of(name))).contains(name);
        assertThat(Messages.suggestion("vwxyz" + name, List.of(name))).isEmpty();
    }
}
