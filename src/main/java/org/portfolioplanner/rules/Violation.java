package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Link;

/** A rule that a plan breaks. {@link RuleWording} says it in words. */
@API(status = API.Status.INTERNAL)
public sealed interface Violation {
    /** The IDs of the projects that are at fault by themselves. */
    List<String> projects();

    /**
     * A limit that is passed.
     *
     * @param allowed the limit for this plan, in the terms of what it measures
     */
    record OfLimit(LimitId limit, BigDecimal used, BigDecimal allowed) implements Violation {
        @Override
        public List<String> projects() {
            return List.of();
        }
    }

    record OfProject(String id, Fault fault) implements Violation {
        @Override
        public List<String> projects() {
            return List.of(id);
        }
    }

    record OfLink(Link link) implements Violation {
        @Override
        public List<String> projects() {
            return link.kind().isGroup() ? link.projects() : List.of(link.project());
        }
    }

    enum Fault {
        UNKNOWN,
        MANDATORY_BUT_OUT,
        EXCLUDED_BUT_IN,
        OUTSIDE_HORIZON,
        TOO_EARLY,
        TOO_LATE,
        AFTER_LAST_START,
        FINISHES_LATE,
        WRONG_VARIANT,
        WRONG_SHARE
    }
}
