package org.portfolioplanner.document;

import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;

/** A named copy of the inputs, with the plan that was made for them. */
public record Scenario(
        String name, Portfolio portfolio, @Nullable Plan plan) {}
