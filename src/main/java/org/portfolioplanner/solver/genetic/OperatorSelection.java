package org.portfolioplanner.solver.genetic;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Shares the effort among the operators in proportion to what each has gained for it so far: probability matching (Goldberg, 1990). */
final class OperatorSelection {
    /** It begins as if it had gained a point with one child, so that no operator is ever given up. */
    private static final class Account {
        double gain = 1;
        double effort = 1;
        double uses = 1;

        /** Its gain for its effort, over the effort of one use. */
        double odds() {
            return gain / effort * uses / effort;
        }
    }

    private final Map<Operator, Account> accounts = new EnumMap<>(Operator.class);

    OperatorSelection(List<Operator> operators) {
        operators.forEach(operator -> accounts.put(operator, new Account()));
    }

    Operator next(SplittableRandom random) {
        double left = random.nextDouble()
                * accounts.values().stream().mapToDouble(Account::odds).sum();
        for (Map.Entry<Operator, Account> entry : accounts.entrySet()) {
            left -= entry.getValue().odds();
            if (left < 0) {
                return entry.getKey();
            }
        }
        return accounts.keySet().iterator().next();
    }

    /** The effort is in usual children. */
    void credit(Operator operator, double gain, double effort) {
        Account account = requireNonNull(accounts.get(operator));
        account.gain += gain;
        account.effort += effort;
        account.uses++;
    }
}
