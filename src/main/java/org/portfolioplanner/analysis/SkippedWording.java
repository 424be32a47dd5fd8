package org.portfolioplanner.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;

/** What is said of the projects that a run leaves out for unknown figures. */
@API(status = API.Status.INTERNAL)
public final class SkippedWording {
    /** Why one of them is not in the plan. */
    public static final String REASON = "It is left out because its value or cost is not known.";

    private SkippedWording() {}

    /** What a result says of them; nothing if there are none. */
    public static List<String> sentences(Skipped skipped) {
        List<String> sentences = new ArrayList<>();
        if (!skipped.isEmpty()) {
            sentences.add(Wording.count(skipped.projects().size(), "project") + " left out for unknown figures: "
                    + names(skipped.projects()) + ".");
        }
        heldBackSentence(skipped).ifPresent(sentences::add);
        return sentences;
    }

    public static Optional<String> heldBackSentence(Skipped skipped) {
        return skipped.heldBack().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "That rules out " + Wording.count(skipped.heldBack().size(), "linked project") + " too: "
                                + names(skipped.heldBack()) + ".");
    }

    /** Why leaving out is not enough. There must be a mandatory one. */
    public static String mandatoryRefusal(Skipped skipped) {
        return "A mandatory project cannot be left out, so enter the figures of " + names(skipped.mandatory())
                + ", or change the decision.";
    }

    private static String names(List<Project> projects) {
        return Wording.list(projects.stream().map(Project::label).toList());
    }

    static String needed(List<Project> missed) {
        return "A mandatory project needs what is left out for unknown figures: " + names(missed) + ".";
    }
}
