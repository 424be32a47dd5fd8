package org.portfolioplanner.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.io.list.Importer;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.ListUpdate;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Validator;

class ReferencesTest {
    private static final Scope NORTH = Scope.ALL.withValues("Ward", List.of(FieldValue.of("North")));

    private static OwnLimit atMostOne(Scope scope) {
        return OwnLimit.on(OwnLimit.Quantity.COUNT, scope).withFigures(null, SpendLimit.amount(BigDecimal.ONE));
    }

    private static Criterion criterion(String field) {
        return new Criterion(Criterion.Source.FIELD, field, BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.TEN, Map.of());
    }

    private Portfolio before = portfolio(
                    numbers(9, 9, 9),
                    project("A", 1, 1)
                            .category("Civil")
                            .fields(fields("Ward", "North", "Jobs", 3, "Safety", 1))
                            .npvByStart(Map.of(When.of(2029), number(4))),
                    project("B", 1, 1)
                            .category("Plant")
                            .fields(fields("Ward", "South", "Jobs", 2, "Safety", 2))
                            .outlook(new Outlook(null, null, number("0.5"))),
                    project("C", 1, 1).category("Plant").fields(fields("Jobs", 1, "Safety", 3)))
            .categories(List.of(new Category("Civil", null, null, null), new Category("Plant", null, null, null)))
            .links(List.of(
                    Link.group(LinkKind.AT_LEAST_ONE, List.of("A", "B")), Link.requiresAny("C", List.of("A", "B"))))
            .limits(List.of(
                    atMostOne(Scope.ALL.withProjects(List.of("A", "B"))),
                    atMostOne(Scope.ALL.withCategories(List.of("Civil"))),
                    atMostOne(NORTH)
                            .withQuantity(OwnLimit.Quantity.FIELD, "Jobs")
                            .withTime(When.of(2029), null, OwnLimit.Repeat.NEVER)))
            .scoring(new Scoring(List.of(criterion("Jobs"), criterion("Safety")), true))
            .uncertainty(Uncertainty.NONE.withConfidence(number("0.8")))
            .build();
    private List<String> told = List.of();

    private Portfolio edit(Consumer<Draft> edit) {
        Draft draft = new Draft(Document.of(before));
        edit.accept(draft);
        Portfolio after = draft.build().portfolio();
        told = Consequences.of(before, after);
        return after;
    }

    @Test
    void renamingsReachLimitsLinksAndCriteria() {
        Portfolio after = edit(draft -> {
            draft.renameProject(0, "Z");
            draft.renameCategory(0, "Works");
            OwnColumnEdits.rename(draft, "Ward", "Area");
            OwnColumnEdits.rename(draft, "Jobs", "Posts");
        });
        assertThat(after.limits())
                .map(limit -> OwnLimitWording.sentence(limit, PlanCalendar.YEARS))
                .containsExactly(
                        "At most 1 of Z and B is selected",
                        "At most 1 project in Works is selected",
                        "Total Posts of Area = North is at most 1 from 2029 on");
        assertThat(after.scoring()).isEqualTo(new Scoring(List.of(criterion("Posts"), criterion("Safety")), true));
        assertThat(after.links()).contains(Link.requiresAny("C", List.of("Z", "B")));
        assertThat(Validator.validate(after))
                .noneMatch(finding -> finding.place().section() != Place.Section.UNCERTAINTY);
    }

    @Test
    void deletingOneProjectKeepsTheRulesForTheRest() {
        Portfolio after = edit(draft -> draft.deleteProjects(Set.of(0)));
        assertThat(after.links())
                .containsExactly(Link.group(LinkKind.AT_LEAST_ONE, List.of("B")), Link.requiresAny("C", List.of("B")));
        assertThat(after.limits().get(0).scope().projects()).containsExactly("B");
        assertThat(String.join("\n", told))
                .contains("B must then be selected", "1 limit will cover fewer", "2 limits will match no project")
                .doesNotContain("will be removed:");
    }

    @Test
    void aRuleThatLosesAllItsProjectsGoesAndTheUserIsTold() {
        Portfolio after = edit(draft -> draft.deleteProjects(Set.of(0, 1)));
        assertThat(after.links()).isEmpty();
        assertThat(after.limits()).isEqualTo(before.limits().subList(1, 3));
        assertThat(String.join("\n", told))
                .contains("2 links", "C can then be selected", "1 limit will be removed: \"At most 1 of A and B");
        assertThat(edit(draft -> draft.deleteProjects(Set.of(2))).links())
                .containsExactly(before.links().get(0));
    }

    @Test
    void deletingACategoryOrAColumnNeverWidensALimitUnsaid() {
        assertThat(edit(draft -> draft.deleteCategories(Set.of(0))).limits())
                .containsExactly(before.limits().get(0), before.limits().get(2));
        assertThat(edit(draft -> OwnColumnEdits.delete(draft, "Ward")).limits())
                .isEqualTo(before.limits().subList(0, 2));
        assertThat(told).anyMatch(line -> line.startsWith("1 limit will be removed"));
        before = before.toBuilder()
                .limits(List.of(atMostOne(Scope.ALL.withCategories(List.of("")))))
                .build();
        edit(draft -> draft.deleteCategories(Set.of(0)));
        assertThat(told).anyMatch(line -> line.contains("will also cover"));
    }

    @Test
    void theScoreLosesTheCriteriaOfADeletedColumn() {
        before = edit(draft -> OwnColumnEdits.delete(draft, "Jobs"));
        assertThat(told).contains("The score will no longer count Jobs.");
        assertThat(edit(draft -> OwnColumnEdits.delete(draft, "Safety")).scoring())
                .isNull();
        assertThat(told).anyMatch(line -> line.contains("valued by their NPV"));
    }

    @Test
    void otherYearsKeepEverythingAndNameTheLimitsLeftOutside() {
        Portfolio after = edit(draft -> draft.settings().firstYear(2026));
        assertThat(after.toBuilder().firstYear(2027).build()).isEqualTo(before);
        assertThat(told).singleElement().asString().contains("1 limit will name years outside 2026 to 2028");
        assertThat(edit(draft -> draft.setHorizon(1)).withAnnualBudgets(before.annualBudgets()))
                .isEqualTo(before);
    }

    @Test
    void aNewerListKeepsEverythingThatItDoesNotGive() throws Exception {
        ListTable table = ProjectList.ofText("list", "ID,Cost\nA,7\nB,7\nC,7\n").table(null, null, null);
        Portfolio updated = ListUpdate.of(before, Importer.run(table, table.guess()), table.guess())
                .updated();
        assertThat(updated)
                .isEqualTo(before.toBuilder()
                        .projects(before.projects().stream()
                                .map(each -> each.toBuilder().costs(numbers(7)).build())
                                .toList())
                        .build());
    }
}
