package org.portfolioplanner.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apiguardian.api.API;

/** Tells a workbook or slides as this program wrote it from one that may hold someone's work. */
@API(status = API.Status.INTERNAL)
public final class OwnExport {
    private static final String CREATOR = "Portfolio Planner";

    private static final int LONGEST_PROPERTIES = 1 << 16;

    private OwnExport() {}

    /** POI's template for slides comes signed by whoever made it. */
    public static void sign(POIXMLProperties properties) {
        properties.getCoreProperties().setCreator(CREATOR);
        properties.getCoreProperties().getUnderlyingProperties().setLastModifiedByProperty(Optional.empty());
        properties.getCoreProperties().setCreated(Optional.of(Date.from(Instant.now())));
        properties.getExtendedProperties().setApplication("Apache POI");
    }

    /** A spreadsheet program that saves an export or the template keeps its creator, but signs as the application. */
    public static boolean isUntouched(Path file) {
        try (ZipFile workbook = new ZipFile(file.toFile())) {
            String core = text(workbook, "docProps/core.xml");
            return core.contains("creator>" + CREATOR + "<")
                    && !core.contains("lastModifiedBy")
                    && text(workbook, "docProps/app.xml").contains("Application>Apache POI<");
        } catch (IOException | IllegalArgumentException notAWorkbook) {
            return false;
        }
    }

    private static String text(ZipFile workbook, String part) throws IOException {
        ZipEntry entry = workbook.getEntry(part);
        if (entry == null) {
            return "";
        }
        try (InputStream in = workbook.getInputStream(entry)) {
            return new String(in.readNBytes(LONGEST_PROPERTIES), StandardCharsets.UTF_8);
        }
    }
}
