import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;

/**
 * For digits.sh. With an order and "real" or "complex" it prints a seeded Gaussian matrix; with such a file, its permanent
 * by a plain Glynn loop in doubles.
 */
class Glynn {
    public static void main(String[] args) throws Exception {
        if (args.length == 2) {
            Random random = new Random(1);
            int order = Integer.parseInt(args[0]);
            for (int k = 1; k <= order * order; k++) {
                String imaginary = args[1].equals("complex") ? " + " + Math.abs(random.nextGaussian()) + "i" : "";
                System.out.print(random.nextGaussian()
                        + (random.nextBoolean() ? imaginary : imaginary.replace(" + ", " - "))
                        + (k % order == 0 ? "\n" : ","));
            }
            return;
        }
        String[][] rows = Files.readAllLines(Path.of(args[0])).stream()
                .map(line -> line.replace("+ ", "").replace("- ", "-").replace("i", "").split(","))
                .toArray(String[][]::new);
        System.out.println(rows[0][0].contains(" ") ? complex(part(rows, 0), part(rows, 1)) : real(part(rows, 0)));
    }

    private static double[][] part(String[][] rows, int part) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row)
                        .mapToDouble(cell -> Double.parseDouble(cell.split(" ")[part]))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static String real(double[][] a) {
        double[] sums = new double[a.length];
        double total = 0;
        for (long step = 0; step < 1L << (a.length - 1); step++) {
            advance(sums, a, step);
            double product = step % 2 == 0 ? 1 : -1;
            for (double sum : sums) {
                product *= sum;
            }
            total += product;
        }
        return "" + Math.scalb(total, 1 - a.length);
    }

    private static String complex(double[][] a, double[][] b) {
        double[] xs = new double[a.length];
        double[] ys = new double[a.length];
        double real = 0;
        double imaginary = 0;
        for (long step = 0; step < 1L << (a.length - 1); step++) {
            advance(xs, a, step);
            advance(ys, b, step);
            double x = step % 2 == 0 ? 1 : -1;
            double y = 0;
            for (int j = 0; j < a.length; j++) {
                double next = x * xs[j] - y * ys[j];
                y = x * ys[j] + y * xs[j];
                x = next;
            }
            real += x;
            imaginary += y;
        }
        return Math.scalb(real, 1 - a.length) + " " + Math.scalb(imaginary, 1 - a.length) + "i";
    }

    /** Moves the signed column sums to a step of the Gray code. */
    private static void advance(double[] sums, double[][] a, long step) {
        if (step == 0) {
            Arrays.setAll(sums, j -> Arrays.stream(a).mapToDouble(row -> row[j]).sum());
            return;
        }
        int row = Long.numberOfTrailingZeros(step);
        double change = ((step ^ (step >> 1)) >> row & 1) == 0 ? 2 : -2;
        for (int j = 0; j < sums.length; j++) {
            sums[j] += change * a[row][j];
        }
    }
}
