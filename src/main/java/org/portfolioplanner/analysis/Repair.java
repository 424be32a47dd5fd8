package org.portfolioplanner.analysis;

import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;

/**
 * A change to the inputs that makes a plan possible.
 *
 * @param plan the evidence: it has passed the exact rules check on the repaired portfolio
 */
public record Repair(String sentence, Portfolio repaired, Plan plan) {}
