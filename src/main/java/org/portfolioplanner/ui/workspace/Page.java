package org.portfolioplanner.ui.workspace;

import javafx.scene.Node;
import org.portfolioplanner.rules.Place;

/** One of the window's pages. It is only kept up to date while it is in view. */
public interface Page {
    Node view();

    /** Shows the workspace as it now is. */
    void refresh();

    /** Called when another page takes this one's place. */
    default void leave() {}

    /** Brings the input at this place into view, on a page that shows it. */
    default void reveal(Place place) {}
}
