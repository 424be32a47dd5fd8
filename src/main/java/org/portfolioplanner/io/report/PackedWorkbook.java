package org.portfolioplanner.io.report;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * A streamed workbook that keeps its finished rows compressed in memory. POI's own puts them in the temporary folder,
 * which can be full, and where a killed process would leave the user's figures.
 */
final class PackedWorkbook extends SXSSFWorkbook {
    private static final int ROWS_UNPACKED = 200;

    PackedWorkbook(XSSFWorkbook base) {
        super(base, ROWS_UNPACKED, false, true);
        // The default marks every part as huge, which some readers of workbooks refuse.
        setZip64Mode(Zip64Mode.AsNeeded);
    }

    @Override
    protected SheetDataWriter createSheetDataWriter() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        return new SheetDataWriter(getSharedStringSource()) {
            @Override
            protected @Nullable File createTempFile() {
                return null;
            }

            @Override
            protected Writer createWriter(@Nullable File none) throws IOException {
                GzipParameters fast = new GzipParameters();
                fast.setCompressionLevel(Deflater.BEST_SPEED);
                return new BufferedWriter(
                        new OutputStreamWriter(new GzipCompressorOutputStream(packed, fast), StandardCharsets.UTF_8));
            }

            @Override
            public InputStream getWorksheetXMLInputStream() throws IOException {
                return new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()));
            }
        };
    }

    /** POI's writeAvoidingTempFiles would put our own parts through its check for zip bombs. */
    @Override
    public void write(OutputStream out) throws IOException {
        flushSheets();
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        getXSSFWorkbook().write(frame);
        try (ZipFile parts = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(frame.toByteArray()))
                .get()) {
            injectData(new ZipFileZipEntrySource(parts), out);
        }
    }
}
