package org.sunzi.internal.cli.read;

import java.util.List;

/** The texts of a row's entries, and the line on which it starts. */
public record Row(int line, List<String> cells) {}
