package dev.permsat.core.family;

import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;

/**
 * Generates matrices whose permanents count domino tilings or lozenge tilings, for regions where a closed form is
 * known.
 *
 * <p>A region's cells are coloured like a chessboard, so that a tile covers one cell of each colour. The matrix has a
 * row for each cell of one colour, a column for each cell of the other, and a 1 where two cells are neighbours. Its
 * perfect matchings are the tilings.
 */
final class Tilings {
    private static final int[][] SQUARE_NEIGHBOURS = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    private static final int[][] TRIANGLE_NEIGHBOURS = {{-1, 0}, {1, 0}, {0, 1}};

    private Tilings() {}

    /** Returns the matrix for the domino tilings of a square board. */
    static Matrix grid(int side) {
        if (side % 2 != 0) {
            throw new IllegalArgumentException("a grid needs an even --size to have a perfect matching");
        }
        Classics.requireRoom(2.0 * side * side);
        return region(side, side, (x, y) -> true, SQUARE_NEIGHBOURS);
    }

    /**
     * Returns the matrix for a board without two opposite corners, which has no domino tiling (Alekhnovich, "Mutilated
     * chessboard problem is exponentially hard for resolution", Theoretical Computer Science, 2004).
     */
    static Matrix mutilated(int side) {
        if (side < 2) {
            throw new IllegalArgumentException("a mutilated chessboard needs a --size of at least 2");
        }
        return Classics.adjacency(region(side, side, (x, y) -> x != y || (x > 0 && x < side - 1), SQUARE_NEIGHBOURS));
    }

    /**
     * Returns the matrix for the Aztec diamond of order n, which has 2^(n(n+1)/2) domino tilings (Elkies, Kuperberg,
     * Larsen and Propp, "Alternating-sign matrices and domino tilings", Journal of Algebraic Combinatorics, 1992).
     */
    static Matrix aztec(int n) {
        Classics.Rule inside = (x, y) -> Math.abs(2 * (x - n) + 1) + Math.abs(2 * (y - n) + 1) <= 2 * n;
        return region(2 * n, 2 * n, inside, SQUARE_NEIGHBOURS);
    }

    /**
     * Returns the matrix for the regular hexagon of side n, whose cells are triangles. Its lozenge tilings correspond
     * to the plane partitions in an n × n × n box, which MacMahon's formula counts.
     */
    static Matrix hexagon(int n) {
        // Triangles point up and down by turns along a row. Those with even x + y point up, and so have a neighbour
        // below. The centre is placed so that the first triangle of the top row is one of them.
        int centre = 2 * n - 1 + (n + 1) % 2;
        Classics.Rule inside = (x, y) -> Math.abs(x - centre) <= n + Math.min(y, 2 * n - 1 - y);
        return region(4 * n, 2 * n, inside, TRIANGLE_NEIGHBOURS);
    }

    /**
     * Returns the matrix for the cells of a box that are {@code inside}. The cells with even x + y are the rows, and
     * {@code steps} are the offsets from such a cell to its neighbours.
     */
    private static Matrix region(int width, int height, Classics.Rule inside, int[][] steps) {
        Classics.requireRoom((double) width * height);
        // Each cell's index among the cells of its colour, or -1 if it is outside.
        int[] number = new int[width * height];
        int[] cells = new int[2];
        for (int at = 0; at < number.length; at++) {
            number[at] = inside.holds(at % width, at / width) ? cells[(at % width + at / width) % 2]++ : -1;
        }
        Matrix.Builder matrix = Matrix.builder(cells[0], cells[1]);
        for (int at = 0; at < number.length; at++) {
            for (int[] step : steps) {
                int x = at % width + step[0];
                int y = at / width + step[1];
                boolean inBox = x >= 0 && x < width && y >= 0 && y < height;
                if (number[at] >= 0 && (x + y) % 2 != 0 && inBox && inside.holds(x, y)) {
                    matrix.set(number[at], number[y * width + x], Rational.ONE);
                }
            }
        }
        return matrix.build();
    }
}
