package dev.permsat.rysersadd.internal.complex;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import java.util.List;

/** Real matrices whose permanents give a complex one. */
interface Samples {
    int count();

    Matrix matrix(int index);

    Complex combine(List<Rational> permanents, Budget budget);
}
