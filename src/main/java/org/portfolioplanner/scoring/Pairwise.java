package org.portfolioplanner.scoring;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Scoring;

/** Weights from comparing criteria two at a time: the principal eigenvector of Saaty's analytic hierarchy process (AHP). */
@API(status = API.Status.INTERNAL)
public final class Pairwise {
    /** Saaty's random index: the mean inconsistency of random answers, by the number of criteria. */
    private static final double[] RANDOM_INDEX = {0, 0, 0, 0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49};

    public static final int MOST_CRITERIA = RANDOM_INDEX.length - 1;

    /** The end of Saaty's scale. */
    public static final int STRONGEST = 9;

    private static final double ACCEPTABLE = 0.1;
    private static final int POWER_STEPS = 200;

    /** Two positions among the criteria. */
    public record Pair(int first, int second) {}

    private final Scoring scoring;
    private final RealMatrix ratios;

    /** Starts from the answers nearest to the present weights. There must be from two to {@link #MOST_CRITERIA} criteria. */
    public Pairwise(Scoring scoring) {
        this.scoring = scoring;
        ratios = MatrixUtils.createRealIdentityMatrix(scoring.criteria().size());
        for (Pair pair : pairs()) {
            double first = scoring.criteria().get(pair.first()).weight().doubleValue();
            double second = scoring.criteria().get(pair.second()).weight().doubleValue();
            double times = first == second
                    ? 1
                    : Math.max(1, Math.min(STRONGEST, Math.rint(Math.max(first, second) / Math.min(first, second))));
            answer(pair, first > second ? times : 1 / times);
        }
    }

    public List<Pair> pairs() {
        int size = ratios.getRowDimension();
        return IntStream.range(0, size)
                .boxed()
                .flatMap(first -> IntStream.range(first + 1, size).mapToObj(second -> new Pair(first, second)))
                .toList();
    }

    /** The first matters this many times as much as the second. */
    public void answer(Pair pair, double times) {
        ratios.setEntry(pair.first(), pair.second(), times);
        ratios.setEntry(pair.second(), pair.first(), 1 / times);
    }

    public double answerTo(Pair pair) {
        return ratios.getEntry(pair.first(), pair.second());
    }

    /** They add up to 1. By the power method, which always converges on a positive matrix. */
    public double[] shares() {
        RealVector shares = new ArrayRealVector(ratios.getRowDimension(), 1);
        for (int step = 0; step < POWER_STEPS; step++) {
            shares = ratios.operate(shares);
            shares.mapDivideToSelf(shares.getL1Norm());
        }
        return shares.toArray();
    }

    /** The score with weights that add up to about 10. */
    public Scoring weighted() {
        double[] shares = shares();
        return new Scoring(
                IntStream.range(0, shares.length)
                        .mapToObj(index -> scoring.criteria()
                                .get(index)
                                .withWeight(
                                        BigDecimal.valueOf(10 * shares[index]).setScale(2, RoundingMode.HALF_EVEN)))
                        .toList(),
                scoring.timesCost());
    }

    /** Saaty's consistency ratio: 0 for answers that agree exactly, and about 1 for random ones. */
    double inconsistency() {
        int size = ratios.getRowDimension();
        double eigenvalue = ratios.operate(new ArrayRealVector(shares())).getL1Norm();
        return size < 3 ? 0 : (eigenvalue - size) / (size - 1) / RANDOM_INDEX[size];
    }

    public boolean isConsistent() {
        return inconsistency() <= ACCEPTABLE;
    }

    /** Whether the answers agree, and if not, which to think over. */
    public String verdict() {
        if (isConsistent()) {
            return "Your answers agree with each other well enough.";
        }
        double[] shares = shares();
        Pair odd = Collections.max(
                pairs(),
                Comparator.comparingDouble(
                        pair -> Math.abs(Math.log(answerTo(pair) * shares[pair.second()] / shares[pair.first()]))));
        return "Your answers contradict each other, so these weights are doubtful. Look again at "
                + scoring.criteria().get(odd.first()).title() + " against "
                + scoring.criteria().get(odd.second()).title() + ".";
    }
}
