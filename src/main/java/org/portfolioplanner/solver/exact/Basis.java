package org.portfolioplanner.solver.exact;

import java.util.Arrays;

/**
 * A simplex basis with generalised upper bounds (Dantzig and Van Slyke, 1967). Each project has a key option, which takes whatever share its other basic options
 * leave. So only the tight rows need a basic option each, and their small square matrix is kept as a dense inverse.
 */
final class Basis {
    private static final int FIRST_ROOM = 32;
    private static final double SINGULAR = 1e-9;

    final OptionMatrix matrix;
    final int[] key;
    /** Each row's right side less the key options' coefficients. */
    final double[] room;
    /** A row's position among the tight ones, or -1. */
    final int[] positionOfRow;
    /** Of the basic options that are not keys, and of the tight rows. */
    int size;

    int[] basic = new int[FIRST_ROOM];
    int[] tight = new int[FIRST_ROOM];
    /** By the positions of a basic option and a tight row. */
    double[][] inverse = new double[FIRST_ROOM][FIRST_ROOM];

    private double[] column = new double[FIRST_ROOM];
    private double[] solved = new double[FIRST_ROOM];

    Basis(OptionMatrix matrix) {
        this.matrix = matrix;
        key = Arrays.copyOf(matrix.first, matrix.projectCount());
        room = new double[matrix.rows.length];
        positionOfRow = new int[room.length];
    }

    /** The keys, then the basic options, then the tight rows. A char is small, and large enough. */
    char[] save() {
        char[] saved = new char[key.length + 2 * size];
        for (int index = 0; index < saved.length; index++) {
            int position = index - key.length;
            saved[index] =
                    (char) (position < 0 ? key[index] : position < size ? basic[position] : tight[position - size]);
        }
        return saved;
    }

    /** Inverts afresh, one tight row at a time. A row that rounding has made dependent on the others is let go. */
    void restore(char[] saved) {
        int count = (saved.length - key.length) / 2;
        for (int row = 0; row < room.length; row++) {
            room[row] = matrix.rows[row].right;
        }
        for (int project = 0; project < key.length; project++) {
            key[project] = saved[project];
            matrix.addColumn(key[project], -1, room);
        }
        Arrays.fill(positionOfRow, -1);
        makeRoom(count);
        size = count;
        for (int position = 0; position < count; position++) {
            tight[position] = saved[key.length + count + position];
            positionOfRow[tight[position]] = position;
            basic[position] = -1 - tight[position];
            Arrays.fill(inverse[position], 0, count, 0);
            inverse[position][position] = 1;
        }
        for (int index = 0; index < count; index++) {
            replaceASlack(saved[key.length + index]);
        }
        for (int position = size - 1; position >= 0; position--) {
            if (basic[position] < 0) {
                release(position, positionOfRow[-1 - basic[position]]);
            }
        }
    }

    /** Until then, a position holds -1 less its row, for that row's slack. */
    private void replaceASlack(int option) {
        solve(option);
        int best = -1;
        for (int position = 0; position < size; position++) {
            if (basic[position] < 0 && Math.abs(solved[position]) > (best < 0 ? SINGULAR : Math.abs(solved[best]))) {
                best = position;
            }
        }
        if (best >= 0) {
            eliminate(best);
            basic[best] = option;
        }
    }

    void copy(Basis other) {
        makeRoom(other.size);
        size = other.size;
        System.arraycopy(other.key, 0, key, 0, key.length);
        System.arraycopy(other.room, 0, room, 0, room.length);
        System.arraycopy(other.positionOfRow, 0, positionOfRow, 0, room.length);
        System.arraycopy(other.basic, 0, basic, 0, size);
        System.arraycopy(other.tight, 0, tight, 0, size);
        for (int position = 0; position < size; position++) {
            System.arraycopy(other.inverse[position], 0, inverse[position], 0, size);
        }
    }

    private void makeRoom(int count) {
        if (count > basic.length) {
            int length = count + FIRST_ROOM;
            double[][] old = inverse;
            basic = Arrays.copyOf(basic, length);
            tight = Arrays.copyOf(tight, length);
            column = new double[length];
            solved = new double[length];
            inverse = new double[length][];
            Arrays.setAll(
                    inverse,
                    position -> position < old.length ? Arrays.copyOf(old[position], length) : new double[length]);
        }
    }

    int keyOf(int option) {
        return key[matrix.owner[option]];
    }

    /** The position of one of the project's basic options, or -1. */
    int anyBasicOf(int project) {
        for (int position = 0; position < size; position++) {
            if (matrix.owner[basic[position]] == project) {
                return position;
            }
        }
        return -1;
    }

    /** For a project with no other basic option. */
    void setKey(int option) {
        matrix.addColumn(keyOf(option), 1, room);
        matrix.addColumn(option, -1, room);
        key[matrix.owner[option]] = option;
    }

    /** The basic option becomes its project's key, and the key takes its position. */
    void swapWithKey(int position) {
        int option = basic[position];
        double[] own = inverse[position];
        addTimes(-2, own, own);
        for (int other = 0; other < size; other++) {
            if (other != position && matrix.owner[basic[other]] == matrix.owner[option]) {
                addTimes(-1, inverse[other], own);
            }
        }
        basic[position] = keyOf(option);
        setKey(option);
    }

    /** Adds the row with its slack as the basic variable, and returns the position, which the next pivot must vacate. */
    int tighten(int row) {
        makeRoom(size + 1);
        double[] coefficients = matrix.rows[row].coefficients;
        double[] added = inverse[size];
        Arrays.fill(added, 0, size, 0);
        for (int position = 0; position < size; position++) {
            addTimes(coefficients[keyOf(basic[position])] - coefficients[basic[position]], inverse[position], added);
            inverse[position][size] = 0;
        }
        added[size] = 1;
        tight[size] = row;
        positionOfRow[row] = size;
        return size++;
    }

    /** The option enters the basis at this position. */
    void replace(int position, int option) {
        solve(option);
        eliminate(position);
        basic[position] = option;
    }

    /** The position is vacated, and a row stops being tight. */
    void release(int position, int rowPosition) {
        for (int each = 0; each < size; each++) {
            solved[each] = inverse[each][rowPosition];
        }
        eliminate(position);
        size--;
        double[] spare = inverse[position];
        inverse[position] = inverse[size];
        inverse[size] = spare;
        basic[position] = basic[size];
        for (int each = 0; each < size; each++) {
            inverse[each][rowPosition] = inverse[each][size];
        }
        int row = tight[rowPosition];
        tight[rowPosition] = tight[size];
        positionOfRow[tight[size]] = rowPosition;
        positionOfRow[row] = -1;
    }

    /** Expresses the option's column, less its key's, in the basis. */
    private void solve(int option) {
        int keyOption = keyOf(option);
        Arrays.fill(solved, 0, size, 0);
        for (int position = 0; position < size; position++) {
            double[] coefficients = matrix.rows[tight[position]].coefficients;
            double difference = coefficients[option] - coefficients[keyOption];
            for (int each = 0; difference != 0 && each < size; each++) {
                solved[each] += difference * inverse[each][position];
            }
        }
    }

    private void eliminate(int pivot) {
        double[] own = inverse[pivot];
        double factor = 1 / solved[pivot];
        for (int position = 0; position < size; position++) {
            own[position] *= factor;
        }
        for (int position = 0; position < size; position++) {
            if (position != pivot) {
                addTimes(-solved[position], own, inverse[position]);
            }
        }
    }

    private void addTimes(double times, double[] from, double[] to) {
        if (times != 0) {
            int count = size;
            for (int position = 0; position < count; position++) {
                to[position] += times * from[position];
            }
        }
    }

    /** The share of each basic option, by position. */
    void findShares(double[] shares) {
        for (int position = 0; position < size; position++) {
            column[position] = room[tight[position]];
        }
        for (int position = 0; position < size; position++) {
            shares[position] = dot(inverse[position], column);
        }
    }

    double dot(double[] one, double[] other) {
        double sum = 0;
        for (int position = 0; position < size; position++) {
            sum += one[position] * other[position];
        }
        return sum;
    }

    /** The prices of the rows at which each basic option is worth as much as its key, with any negative one raised to zero. */
    void findPrices(double[] values, double[] prices) {
        Arrays.fill(column, 0, size, 0);
        for (int position = 0; position < size; position++) {
            addTimes(values[basic[position]] - values[keyOf(basic[position])], inverse[position], column);
        }
        Arrays.fill(prices, 0);
        for (int position = 0; position < size; position++) {
            prices[tight[position]] = column[position] > 0 ? column[position] : 0;
        }
    }
}
