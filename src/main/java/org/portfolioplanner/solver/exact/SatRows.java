package org.portfolioplanner.solver.exact;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.PartialVariableAssignment;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Writes rows for CP-SAT exactly, yet with small coefficients. Its presolve adds up a row's coefficients in 32 bits, and
 * past that gives false optima and false infeasibility (OR-Tools 9.15). So a row with long figures is added up as by
 * hand: a few digits at a time, with a variable for each carry.
 */
final class SatRows {
    /** The length of the sum of a row's coefficients. The carries may double it. */
    private static final int BITS = 29;

    private final CpModelProto.Builder model;

    /** The model must have its 0-1 variables, and a hint for all of them in order or for none. */
    SatRows(CpModelProto.Builder model) {
        this.model = model;
    }

    void add(Row row) {
        if (isShort(row)) {
            LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
            for (int term = 0; term < row.size; term++) {
                linear.addVars(row.variables[term]).addCoeffs((long) row.coefficients[term]);
            }
            add(linear, row.equality, (long) row.rightSide);
            return;
        }
        Inequality exact = Inequality.of(row).reduced();
        NearTie tie = NearTie.in(exact);
        if (tie != null) {
            add(tie);
        }
        if (tie == null || !tie.isWholeStory()) {
            addByDigits(exact);
        }
    }

    private static boolean isShort(Row row) {
        return row.equality
                || (row.fractions.isEmpty()
                        && row.rightFraction.signum() == 0
                        && Arrays.stream(row.coefficients).map(Math::abs).sum() < (double) (1L << BITS));
    }

    /** Where the hairs are over, one grain must be given up. */
    private void add(NearTie tie) {
        BigInteger most = tie.hairs().greatestExcess().max(BigInteger.ONE);
        int over = addCarry(tie.hairs(), most);
        addByDigits(tie.grains().plus(over, BigInteger.ONE));
        addByDigits(tie.hairs().plus(over, most.negate()));
    }

    private void addByDigits(Inequality row) {
        int shift = Math.max(0, row.greatestExcess().subtract(row.leastExcess()).bitLength() - BITS);
        BigInteger base = BigInteger.ONE.shiftLeft(shift);
        Inequality high = row.map(figure -> figure.shiftRight(shift));
        Inequality low = row.map(figure -> figure.mod(base));
        if (low.greatestExcess().signum() > 0) {
            int carry = addCarry(low, base);
            high = high.plus(carry, BigInteger.ONE);
            addByDigits(low.plus(carry, base.negate()));
        }
        LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
        high.terms()
                .forEach(term -> linear.addVars(term.variable())
                        .addCoeffs(term.coefficient().longValueExact()));
        // Far beyond any sum, a right side only says that the row never holds, or always.
        BigInteger far = BigInteger.ONE.shiftLeft(60);
        add(linear, false, high.right().max(far.negate()).min(far).longValueExact());
    }

    /** A new variable, for how many times the base the row is exceeded by. */
    private int addCarry(Inequality row, BigInteger base) {
        model.addVariables(
                IntegerVariableProto.newBuilder().addDomain(0).addDomain(timesToCover(row.greatestExcess(), base)));
        int carry = model.getVariablesCount() - 1;
        if (model.hasSolutionHint()) {
            PartialVariableAssignment.Builder hint = model.getSolutionHintBuilder();
            hint.addVars(carry).addValues(timesToCover(row.excess(term -> hint.getValues(term.variable()) == 1), base));
        }
        return carry;
    }

    private static long timesToCover(BigInteger excess, BigInteger base) {
        return excess.max(BigInteger.ZERO)
                .add(base)
                .subtract(BigInteger.ONE)
                .divide(base)
                .longValueExact();
    }

    private void add(LinearConstraintProto.Builder linear, boolean equality, long right) {
        model.addConstraints(ConstraintProto.newBuilder()
                .setLinear(linear.addDomain(equality ? right : Long.MIN_VALUE).addDomain(right)));
    }
}
