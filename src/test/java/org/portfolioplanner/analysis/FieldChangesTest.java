package org.portfolioplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Portfolio;

class FieldChangesTest {
    private static Portfolio inputs(int npv, Object... own) {
        return portfolio(numbers(5), project("A", npv, 1).fields(fields(own))).build();
    }

    @Test
    void changedOwnColumnsAreListedButAreNoChangeOfRules() {
        Portfolio before = inputs(1, "Owner", "Ann", "Risk", 2.5, "Due", 2027, "Same", "x");
        Portfolio after = inputs(1, "Owner", "Bo", "Due", 2028, "Same", "x", "Code", "007");
        assertThat(Comparison.inputChanges(before, after))
                .map(line -> line.subject() + "|" + line.first() + "|" + line.second())
                .containsExactly(
                        "Own column: Risk|Yes|",
                        "Own column: Code||Yes",
                        "A: Owner|Ann|Bo",
                        "A: Risk (own)|2.5|",
                        "A: Due|2027|2028",
                        "A: Code||007");
        assertThat(before.hasSameRulesAs(after)).isTrue();
        assertThat(before.hasSameRulesAs(inputs(2, "Owner", "Bo"))).isFalse();
    }
}
