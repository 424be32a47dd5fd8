package org.portfolioplanner.io.file;

import java.util.function.Function;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.rules.Place;

/**
 * What a reader made of a file, with stand-ins for whatever it logged as unreadable.
 *
 * @param locator names a place in the portfolio as the file's own line or cell
 */
public record Reading(Document document, Function<Place, String> locator) {}
