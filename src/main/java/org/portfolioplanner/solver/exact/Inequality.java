package org.portfolioplanner.solver.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sum of whole multiples of 0-1 variables is at most a whole number, with figures of any length. */
record Inequality(List<Term> terms, BigInteger right) {
    record Term(int variable, BigInteger coefficient) {}

    static Inequality of(Row row) {
        int scale = row.fractions.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        return new Inequality(
                IntStream.range(0, row.size)
                        .mapToObj(term -> new Term(row.variables[term], whole(row.exactCoefficient(term), scale)))
                        .toList(),
                whole(row.exactRightSide(), scale));
    }

    private static BigInteger whole(BigDecimal number, int scale) {
        return number.setScale(scale, RoundingMode.FLOOR).unscaledValue();
    }

    /** With each figure changed, and the terms that become zero left out. */
    Inequality map(UnaryOperator<BigInteger> change) {
        return new Inequality(
                terms.stream()
                        .map(term -> new Term(term.variable(), change.apply(term.coefficient())))
                        .filter(term -> term.coefficient().signum() != 0)
                        .toList(),
                change.apply(right));
    }

    Inequality plus(int variable, BigInteger coefficient) {
        return new Inequality(
                Stream.concat(terms.stream(), Stream.of(new Term(variable, coefficient)))
                        .toList(),
                right);
    }

    Stream<BigInteger> coefficients() {
        return terms.stream().map(Term::coefficient);
    }

    /** The same rule in its lowest terms. */
    Inequality reduced() {
        BigInteger divisor =
                coefficients().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        return map(figure -> figure.subtract(figure.mod(divisor)).divide(divisor));
    }

    /** By how much the sum passes the right side when just these terms count. */
    BigInteger excess(Predicate<Term> counted) {
        return terms.stream().filter(counted).map(Term::coefficient).reduce(right.negate(), BigInteger::add);
    }

    BigInteger greatestExcess() {
        return excess(term -> term.coefficient().signum() > 0);
    }

    BigInteger leastExcess() {
        return excess(term -> term.coefficient().signum() < 0);
    }
}
