package org.portfolioplanner.io.msproject;

import java.util.ArrayList;
import java.util.List;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;

/**
 * A selected project, over these periods. An assignment cannot outlast its task, so any use of a resource after the project's last
 * period is a second task.
 */
record Task(int uid, Option option, int first, int last) {
    /** In the order of the Gantt chart. */
    static List<Task> in(PlanTotals plan, List<String> resources) {
        List<Task> tasks = new ArrayList<>();
        for (Project project : plan.schedule()) {
            Option option = plan.optionOf(project);
            tasks.add(new Task(tasks.size() + 1, option, option.start(), option.finish()));
            int lastUse = resources.stream()
                    .mapToInt(resource -> lastUse(option.use(resource), Integer.MAX_VALUE))
                    .max()
                    .orElse(-1);
            if (lastUse > option.finish()) {
                tasks.add(new Task(tasks.size() + 1, option, option.finish() + 1, lastUse));
            }
        }
        return tasks;
    }

    /** The last period up to this one with any use; else one before the profile's first. */
    static int lastUse(Profile use, int upTo) {
        int last = Math.min(upTo, use.last());
        while (last >= use.first() && use.in(last).signum() <= 0) {
            last--;
        }
        return last;
    }

    boolean isFollowOn() {
        return first > option.finish();
    }

    String name() {
        String way = TimeWording.way(option.placement());
        return option.project().title()
                + (way.isEmpty() ? "" : " (" + way + ")")
                + (isFollowOn() ? ": work after the finish" : "");
    }
}
