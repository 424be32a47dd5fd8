package org.portfolioplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.reasons.Reasons;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.testing.FirmPortfolios;
import org.portfolioplanner.testing.Fixtures;

class ReasonsTest {
    @Test
    void aLargePortfolioGetsShortExchangesThatKeepEveryRule() {
        Portfolio portfolio = FirmPortfolios.of(600, 3);
        Plan plan = new Optimiser(
                        portfolio,
                        Settings.DEFAULT
                                .withMethod(Method.GA)
                                .withTimeLimit(120)
                                .withGenerations(6))
                .run()
                .plan();
        List<Project> asked = portfolio.projects().stream()
                .filter(project -> !plan.selects(project.id()))
                .limit(60)
                .toList();
        Set<String> told = ConcurrentHashMap.newKeySet();
        List<Explanation> answers = new WhyNot(portfolio, plan, false)
                .explainAll(
                        asked,
                        new Inquiry(Settings.DEFAULT.withTimeLimit(120), () -> told.size() == asked.size()),
                        answer -> told.add(answer.project().id()));
        assertThat(answers).extracting(Explanation::project).isEqualTo(asked);
        List<Explanation> possible =
                answers.stream().filter(answer -> !answer.isImpossible()).toList();
        assertThat(possible).hasSizeGreaterThan(30).allSatisfy(answer -> {
            assertThat(answer.otherPlan().selects(answer.project().id())).isTrue();
            assertThat(RulesCheck.brokenRules(
                            portfolio, new Plan(new HashMap<>(answer.otherPlan().starts()))))
                    .isEmpty();
            assertThat(answer.proven()).isFalse();
        });
        assertThat(possible.stream()
                        .mapToInt(answer -> answer.change().count())
                        .sorted()
                        .toArray()[possible.size() / 2])
                .isLessThan(15);
    }

    @Test
    void aLossWithinTheNoiseIsTooCloseToCall() {
        Portfolio portfolio = Portfolio.builder(2027)
                .annualBudgets(List.of(Fixtures.number(15)))
                .projects(Stream.of(1000, 999, 500)
                        .map(npv -> Fixtures.project("P" + npv, npv)
                                .costs(List.of(Fixtures.number(10 + npv % 2)))
                                .build())
                        .toList())
                .build();
        Plan plan = new Plan(Map.of("P1000", 2027));
        Function<Boolean, List<Explanation>> against = isProven -> new WhyNot(portfolio, plan, isProven)
                .explainAll(
                        Reasons.rejected(portfolio, plan),
                        new Inquiry(Settings.DEFAULT.withTimeLimit(60), () -> false),
                        answer -> {});
        assertThat(against.apply(false)).extracting(Explanation::tooClose).containsExactly(true, false);
        assertThat(against.apply(false).get(0).inWords(portfolio))
                .startsWith("Too close to call. Forcing it in loses about 1");
        assertThat(against.apply(true)).noneMatch(Explanation::tooClose);
    }
}
