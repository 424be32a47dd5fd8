package org.portfolioplanner.rules;

import java.util.List;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.validation.PortfolioValidation;

/** Finds everything that is amiss in a portfolio, in one pass. Rules that merely clash are left to the solver. */
public final class Validator {
    private Validator() {}

    public static List<Finding> validate(Portfolio portfolio) {
        return PortfolioValidation.validate(portfolio);
    }
}
