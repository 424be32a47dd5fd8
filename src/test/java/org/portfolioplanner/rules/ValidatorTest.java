package org.portfolioplanner.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;

class ValidatorTest {
    private static List<String> messages(Portfolio.Builder portfolio, Finding.Severity severity) {
        return Validator.validate(portfolio.build()).stream()
                .filter(finding -> finding.severity() == severity)
                .map(Finding::message)
                .toList();
    }

    @Test
    void reportsEveryMistakeAtOnce() {
        Portfolio.Builder portfolio = portfolio(
                        numbers(-1, 5),
                        project("A", 1, 1),
                        project("A", 1, 1),
                        project("B", 1, 1).uses(Map.of("Stuff", numbers(1))),
                        project("C", 1, 1))
                .categories(List.of(
                        new Category("IT", SpendLimit.amount(number(9)), SpendLimit.amount(number(3)), number(2))))
                .links(List.of(Link.after("B", "C", 0), Link.after("C", "B", 0), Link.requires("B", "Nope")));
        assertThat(messages(portfolio, Finding.Severity.ERROR))
                .hasSize(7)
                .map(message -> message.substring(0, 22))
                .containsExactly(
                        "The budget of 2027 is ",
                        "The high-risk cap of I",
                        "The minimum of IT (9) ",
                        "Duplicate ID \"A\". Give",
                        "B uses the unknown res",
                        "The link \"Requires\" na",
                        "The precedences of B a");
    }

    @Test
    void anUnknownFigureBlocksSolvingUnlessItsProjectIsExcluded() {
        assertThat(messages(
                        portfolio(
                                numbers(5),
                                project("A", null, 1),
                                project("B", null, 1).decision(Decision.EXCLUDE)),
                        Finding.Severity.INCOMPLETE))
                .containsExactly("The NPV of A is not known. Enter it, or exclude the project.");
    }

    @Test
    void aProjectThatCannotStartAndRulesThatClashAreNotErrors() {
        Portfolio.Builder portfolio = portfolio(
                        numbers(5),
                        project("A", 1, 1, 1).decision(Decision.INCLUDE),
                        project("B", 1, 1).decision(Decision.EXCLUDE))
                .links(List.of(Link.requires("A", "B"), Link.requires("B", "A")));
        assertThat(messages(portfolio, Finding.Severity.ERROR)).isEmpty();
        assertThat(messages(portfolio, Finding.Severity.WARNING))
                .singleElement()
                .asString()
                .startsWith("A has no possible start");
    }

    @Test
    void aShareNeedsABudgetToBeAShareOf() {
        assertThat(messages(
                        portfolio(numbers(5, null), project("A", 1, 1))
                                .categories(List.of(new Category("IT", null, SpendLimit.share(number("0.2")), null))),
                        Finding.Severity.ERROR))
                .singleElement()
                .asString()
                .contains("Set a total budget");
    }

    @Test
    void findsACycleAsLongAsThePortfolio() {
        int count = Limits.PROJECTS;
        Portfolio.Builder portfolio = portfolio(
                        numbers(5),
                        IntStream.range(0, count)
                                .mapToObj(index -> project("P" + index, 1, 1))
                                .toArray(Project.Builder[]::new))
                .links(IntStream.range(0, count)
                        .mapToObj(index -> Link.after("P" + index, "P" + (index + 1) % count, 0))
                        .toList());
        assertThat(messages(portfolio, Finding.Severity.ERROR))
                .singleElement()
                .asString()
                .contains("form a cycle");
    }

    @ParameterizedTest
    @CsvSource({"20001,1,'20,000'", "1,101,100 years", "5001,100,'500,000'"})
    void namesTheLimitThatIsPassed(int projects, int years, String limit) {
        Portfolio.Builder portfolio = portfolio(
                Collections.nCopies(years, BigDecimal.TEN),
                IntStream.range(0, projects)
                        .mapToObj(index -> project("P" + index, 1, 1))
                        .toArray(Project.Builder[]::new));
        assertThat(messages(portfolio, Finding.Severity.ERROR))
                .singleElement()
                .asString()
                .contains("limit of " + limit);
    }
}
