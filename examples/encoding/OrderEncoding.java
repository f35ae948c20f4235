import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.encoders.Encoding;
import org.jspecify.annotations.NullMarked;

/** A worked example of an encoding of your own. Auxiliary variable i says that the true input comes after input i. */
@NullMarked
public final class OrderEncoding implements Encoding {
    @Override
    public String name() {
        return "order";
    }

    @Override
    public Cnf exactlyOne(int inputs, Budget budget) {
        Cnf.Builder cnf = Cnf.builder(2 * inputs - 1);
        cnf.clause(1, inputs + 1).clause(-1, -(inputs + 1));
        for (int input = 2; input < inputs; input++) {
            int reached = inputs + input - 1;
            int passed = inputs + input;
            cnf.clause(-passed, reached).clause(-input, reached).clause(-input, -passed);
            cnf.clause(-reached, passed, input);
        }
        int last = 2 * inputs - 1;
        return cnf.clause(inputs, -last).clause(-inputs, last).build();
    }
}
