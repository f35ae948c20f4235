package dev.permsat.core;

import java.util.List;

/**
 * A matrix with the names that its file gives to the rows and columns: the vertices of an edge list, or the labels and
 * the heading of a table.
 *
 * @param matrix the entries
 * @param rowLabels a distinct name for each row, or none at all
 * @param columnLabels a distinct name for each column, or none at all
 */
public record LabelledMatrix(Matrix matrix, List<String> rowLabels, List<String> columnLabels) {
    /** Copies the lists. */
    public LabelledMatrix {
        rowLabels = List.copyOf(rowLabels);
        columnLabels = List.copyOf(columnLabels);
    }

    /** Returns the label of the row with this index, or its number from 1 if the rows have no labels. */
    public String row(int index) {
        return rowLabels.isEmpty() ? Integer.toString(index + 1) : rowLabels.get(index);
    }

    /** Returns the label of the column with this index, or its number from 1 if the columns have no labels. */
    public String column(int index) {
        return columnLabels.isEmpty() ? Integer.toString(index + 1) : columnLabels.get(index);
    }
}
