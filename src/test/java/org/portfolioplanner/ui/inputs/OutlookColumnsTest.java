package org.portfolioplanner.ui.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.testing.Backstage;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.workspace.Workspace;

class OutlookColumnsTest {
    private final Workspace workspace = new Backstage(Document.of(portfolio(numbers(500), project("Dam", 100, 120, 80))
                    .uncertainty(new Uncertainty(
                            new Range(number("0.8"), number("1.3")), Range.CERTAIN, number(0), null, false))
                    .build()))
            .workspace;

    private Column column(String title) {
        return new ProjectsModel()
                .columns(workspace.portfolio()).stream()
                        .filter(column -> column.title().equals(title))
                        .findFirst()
                        .orElseThrow();
    }

    private Outlook type(String title, String text) {
        workspace.edit("typing", draft -> column(title).writer().write(draft, 0, text));
        return workspace.portfolio().projects().get(0).outlook();
    }

    @Test
    void anEndIsAPercentageOrAnAmountAndTheOtherIsThePortfolios() {
        assertThat(column("Cost low").rarelyUsed()).isTrue();
        assertThat(type("Cost high", "400").costRange()).isEqualTo(new Range(number("0.8"), number(2)));
        assertThat(column("Cost low").rarelyUsed()).isFalse();
        assertThat(type("Cost low", "-5%").costRange()).isEqualTo(new Range(number("0.95"), number(2)));
        type("Cost low", "");
        assertThat(type("Cost high", "")).isEqualTo(Outlook.USUAL);
        assertThat(type("Benefit low", "150").benefitRange()).isEqualTo(new Range(number("0.5"), number(1)));
        assertThat(type("Chance of success", "60").success()).isEqualTo(number("0.6"));
    }

    @Test
    void aRangeThatMissesTheEstimateIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> type("Cost high", "30")).hasMessageContainingAll("Dam", "+30%", "at least 200");
        assertThatThrownBy(() -> type("Cost low", "-15")).hasMessageContaining("-15%");
        assertThatThrownBy(() -> type("Chance of success", "140%")).hasMessageContaining("0% to 100%");
    }
}
