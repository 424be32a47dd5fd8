package org.portfolioplanner.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.testing.TinyPortfolios;

class LpFormatTest {
    @Test
    void writesEachRuleAsARowInThePortfoliosOwnUnits() throws IOException {
        StringWriter text = new StringWriter();
        LpFormat.write(
                new Problem(portfolio(
                                numbers("2.5", 9),
                                project("A b", 4, "1.5"),
                                project("C", -1, 2),
                                project("D", 7, 1, 1).decision(Decision.INCLUDE))
                        .links(List.of(Link.after("C", "A b", 0)))
                        .build()),
                text);
        assertThat(text.toString().replace("\n  ", ""))
                .contains(
                        " value: + 4 x1_A_b_2027 + 4 x1_A_b_2028 - 1 x2_C_2027 - 1 x2_C_2028 + 7 one\n",
                        "_once: + 1 x1_A_b_2027 + 1 x1_A_b_2028 <= 1\n",
                        "_budget_2027: + 1.5 x1_A_b_2027 + 2 x2_C_2027 <= 1.5\n",
                        "_needs: + 1 x2_C_2027 <= 0\n",
                        "_needs: + 1 x2_C_2027 + 1 x2_C_2028 - 1 x1_A_b_2027 <= 0\n")
                .endsWith("End\n");
    }

    @Test
    void aWideWindowUsesOneSummedRowAndStillKeepsTheOrder() {
        Portfolio portfolio = portfolio(
                        Collections.nCopies(40, BigDecimal.TEN), project("A", -1, 1, 1, 1), project("B", 50, 1))
                .discountRate(number("0.1"))
                .links(List.of(Link.after("B", "A", 2)))
                .build();
        assertThat(new Optimiser(portfolio, Settings.DEFAULT.withMethod(Method.EXACT))
                        .run()
                        .plan()
                        .starts())
                .isEqualTo(Map.of("A", 2027, "B", 2032));
    }

    @Property(seed = "64", tries = 40)
    void eachPlacementHasAVariableOfItsOwn(@ForAll long seed) throws IOException {
        StringWriter text = new StringWriter();
        LpFormat.write(new Problem(TinyPortfolios.withOptions(seed)), text);

        assertThat(text.toString().substring(text.toString().indexOf("Binary")).lines())
                .doesNotHaveDuplicates();
    }
}
