package org.portfolioplanner.analysis;

import java.util.HashSet;
import java.util.Set;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Portfolio;

/** A portfolio whose rules are being changed. Positions stay valid throughout, since links are only removed at the end. */
final class Workings {
    final Draft draft;

    private final Set<Integer> removedLinks = new HashSet<>();

    Workings(Portfolio portfolio) {
        draft = new Draft(Document.of(portfolio));
    }

    void removeLink(int index) {
        removedLinks.add(index);
    }

    Portfolio build() {
        Draft.removeAll(draft.links(), removedLinks);
        return draft.build().portfolio();
    }
}
