package org.portfolioplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.RulesCheck;

/** A file that the program saved with every field of version 2. It must never be regenerated. */
class VersionTwoTest {
    @Test
    void itOpensWholeAndSavesAsItWas(@TempDir Path folder) throws Exception {
        Path file = Path.of(getClass().getResource("version-2.portfolio").toURI());
        Opened opened = PortfolioFiles.open(file);
        Portfolio portfolio = opened.solvable().portfolio();
        assertThat(opened.warnings()).isEmpty();
        assertThat(portfolio.scoring().timesCost()).isTrue();
        assertThat(portfolio.scoring().criteria())
                .map(Criterion::title)
                .containsExactly("Rank", "Ward", "NPV", "Risk", "Category");
        assertThat(portfolio.limits()).map(OwnLimit::of).containsExactlyInAnyOrder(OwnLimit.Quantity.values());
        assertThat(portfolio.links()).map(Link::kind).containsExactly(LinkKind.AT_LEAST_ONE, LinkKind.REQUIRES_ANY);
        assertThat(portfolio.uncertainty())
                .isEqualTo(new Uncertainty(
                        range("0.9", "1.2"), range("0.8", "1.1"), number("0.25"), number("0.75"), true));
        assertThat(portfolio.projects().get(0).npvByStart()).isEqualTo(Map.of(When.of(2028), number("55.5")));
        assertThat(portfolio.projects().get(0).outlook())
                .isEqualTo(new Outlook(range("0.95", "1.4"), range("0.6", "1.2"), number("0.9")));
        assertThat(RulesCheck.brokenRules(portfolio, opened.document().plan())).isEmpty();
        PortfolioFiles.save(opened.document(), folder.resolve("again.portfolio"));
        assertThat(folder.resolve("again.portfolio")).hasSameTextualContentAs(file);
    }

    private static Range range(String low, String high) {
        return new Range(number(low), number(high));
    }
}
