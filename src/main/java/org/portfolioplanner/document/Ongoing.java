package org.portfolioplanner.document;

import org.apiguardian.api.API;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Timeline;

/** A project that is under way is mandatory, and can start only in the plan's first period. */
@API(status = API.Status.INTERNAL)
public final class Ongoing {
    private Ongoing() {}

    public static boolean is(Project project, Timeline timeline) {
        TimeWindow window = project.window();
        return project.decision() == Decision.INCLUDE
                && window.fixesStart()
                && timeline.when(0).equals(window.earliestStart());
    }

    public static Project make(Project project, Timeline timeline) {
        return project.toBuilder()
                .decision(Decision.INCLUDE)
                .window(project.window().startingIn(timeline.when(0)))
                .build();
    }
}
