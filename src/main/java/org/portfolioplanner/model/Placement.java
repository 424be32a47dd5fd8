package org.portfolioplanner.model;

import org.apiguardian.api.API;

/**
 * What a plan chooses for a project. It holds under other inputs too, and so names no period of a {@link Timeline}.
 *
 * @param year the calendar year of the start
 */
@API(status = API.Status.INTERNAL)
public record Placement(int year) {}
