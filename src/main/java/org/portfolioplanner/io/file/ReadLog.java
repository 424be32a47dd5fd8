package org.portfolioplanner.io.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.rules.Wording;

/** Gathers what is wrong with one file while it is read, so that the user hears of it all at once. */
public final class ReadLog {
    private static final int MOST_MESSAGES = 500;
    private static final int LONGEST_QUOTE = 60;

    private final String file;
    private final Messages errors = new Messages();
    private final Messages warnings = new Messages();
    private final Set<String> unreadablePlaces = new HashSet<>();

    public ReadLog(String file) {
        this.file = file;
    }

    /** Something could not be read. The place may be empty, for the file as a whole. */
    public void error(String place, String message) {
        if (errors.count >= MOST_MESSAGES || unreadablePlaces.add(place) || !errors.has(place, message)) {
            errors.add(place, message);
        }
    }

    /** Something was read, but is wrong. */
    public void mistake(String place, String message) {
        errors.add(place, message);
    }

    public boolean hasUnreadableAt(String place) {
        return unreadablePlaces.contains(place);
    }

    public void warning(String place, String message) {
        warnings.add(place, message);
    }

    public List<String> errors() {
        return errors.all();
    }

    public List<String> warnings() {
        return warnings.all();
    }

    /** The warnings for a reader who knows which file it is. */
    @API(status = API.Status.INTERNAL)
    public List<String> warningGists() {
        return warnings.gists();
    }

    /** The exception for an error that ends the reading, with those before it. */
    public FileProblemException fatal(String place, String message) {
        error(place, message);
        return new FileProblemException(errors(), new Message(place, message).gist());
    }

    /** The user's own text, short enough for a message. */
    public static String quote(String text) {
        String line = Words.tidy(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
        return '"' + line + '"';
    }

    private record Message(String place, String text) {
        String gist() {
            return place.isEmpty() ? text : place + ": " + text;
        }

        String in(String file) {
            return file + (place.isEmpty() ? ": " : ", ") + gist();
        }
    }

    private final class Messages {
        private final List<Message> kept = new ArrayList<>();
        private int count;

        void add(String place, String message) {
            if (++count <= MOST_MESSAGES) {
                kept.add(new Message(place, message));
            }
        }

        boolean has(String place, String message) {
            return kept.contains(new Message(place, message));
        }

        List<String> all() {
            return shown().map(message -> message.in(file)).toList();
        }

        List<String> gists() {
            return shown().map(Message::gist).toList();
        }

        private Stream<Message> shown() {
            return count == kept.size()
                    ? kept.stream()
                    : Stream.concat(
                            kept.stream(),
                            Stream.of(new Message("", "and " + Wording.count(count - kept.size()) + " more.")));
        }
    }
}
