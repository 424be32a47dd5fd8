package org.portfolioplanner.io.file;

import org.apiguardian.api.API;

/** Java 24 and later refuse XML with more than 100,000 escapes of signs such as "greater than", which a sound workbook can have. */
@API(status = API.Status.INTERNAL)
public final class XmlLimits {
    private XmlLimits() {}

    /** Call before the first workbook is touched. It is safe: POI allows no entity definitions, and the unpacked size is capped. */
    public static void lift() {
        System.getProperties().putIfAbsent("jdk.xml.maxGeneralEntitySizeLimit", "0");
        System.getProperties().putIfAbsent("jdk.xml.totalEntitySizeLimit", "0");
    }
}
