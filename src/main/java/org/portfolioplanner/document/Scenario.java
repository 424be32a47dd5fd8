package org.portfolioplanner.document;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;

/** A named copy of the inputs, with the plan that was made for them. */
public record Scenario(
        String name, Portfolio portfolio, @Nullable Plan plan) {
    /** The work in hand, for comparing with saved ones. */
    @API(status = API.Status.INTERNAL)
    public static Scenario current(Document document) {
        return new Scenario("Current work", document.portfolio(), document.plan());
    }
}
