package org.portfolioplanner.io.list.table;

import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.cost.CostColumns;
import org.portfolioplanner.io.list.cost.CostDecision;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.name.NameDecision;
import org.portfolioplanner.io.list.status.Decisions;
import org.portfolioplanner.io.list.status.StatusDecision;
import org.portfolioplanner.io.list.value.ValueDecision;
import org.portfolioplanner.io.list.when.WhenDecision;

/** Takes the decisions about a table's columns, in the order in which they depend on one another. */
@API(status = API.Status.INTERNAL)
public final class ColumnDecisions {
    private ColumnDecisions() {}

    /** What is {@code given} holds, and the rest is guessed. Hidden columns count only when those in view have no costs. */
    public static Guess take(Table table, Choices given) {
        List<Column> hidden = table.columns().stream()
                .filter(column -> table.first().lines().hidesColumn(column.index()))
                .toList();
        Guess guess = take(table, given, hidden);
        return hidden.isEmpty() || !guess.mapping().columns(Role::isCost).isEmpty()
                ? guess
                : take(table, given, List.of());
    }

    private static Guess take(Table table, Choices given, List<Column> dropped) {
        Guess guess = new Guess(table, new Mapping(), given);
        dropped.forEach(column -> guess.mapping().assign(column.index(), Role.DROPPED));
        // Once first, so that no decision takes a column that the user has named, and again to have the last word.
        guess.apply(given);
        ValueDecision.reserve(guess);
        guess.pick(Role.PREDECESSORS, "predecessors", column -> !column.showsMoney());
        guess.pick(Role.EARLIEST_START, "earliest", Column::holdsYears);
        guess.pick(Role.LATEST_START, "latest", column -> column.holdsYears() && !column.mentions("end"));
        guess.pick(Role.DECISION, "decision", column -> column.share(cell -> Decisions.in(cell.text()) != null) > 0.5);
        NameDecision.take(guess);
        CostDecision.take(guess);
        guess.apply(given.only(Topic.COST::owns));
        new WhenDecision(guess).take(new CostColumns(table, guess.mapping()).needDates());
        StatusDecision.take(guess);
        ValueDecision.take(guess);
        guess.apply(given);
        return guess;
    }
}
