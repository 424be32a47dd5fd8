package org.portfolioplanner.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Enablers;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Schedules;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

class IntervalSatTest {
    @Property(seed = "63", tries = 400)
    void intervalsProveWhatEnumerationFinds(@ForAll long seed, @ForAll boolean withOptions) {
        Portfolio portfolio = (withOptions ? TinyPortfolios.withOptions(seed) : TinyPortfolios.of(seed))
                .toBuilder().discountRate(BigDecimal.ZERO).build();
        Problem problem = new Problem(portfolio);
        Tasks tasks = Tasks.of(Domains.all(problem), Integer.MAX_VALUE);
        Assume.that(tasks != null && NativeLibrary.isAvailable());
        Statistics.collect(tasks.all.stream()
                .anyMatch(task ->
                        task.pickByStart.size() > 1 && !task.needs.demands().isEmpty()));
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 20));
        Search search = new Search(problem, null);

        CpSat.solve(new IntervalSat(tasks, null), search, 1, seed, () -> false);

        assertThat(search.notes()).isEmpty();
        assertThat(search.isSettled()).isTrue();
        assertThat(search.bestValue())
                .isCloseTo(
                        Enumeration.bestValue(portfolio)
                                .map(BigDecimal::doubleValue)
                                .orElse(Double.NEGATIVE_INFINITY),
                        within(1e-6));
    }

    @Test
    void onlyAProblemOfTimingBecomesIntervals() {
        assertThat(Tasks.of(Domains.all(new Problem(Schedules.of(12, 40, 1))))).isNotNull();
        assertThat(Tasks.of(Domains.all(new Problem(Enablers.of(12, 40, 1))))).isNull();
    }
}
