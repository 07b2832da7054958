package org.longstep.batch;

/**
 * A number of a scenario file.
 *
 * @param written as the file has it, for messages
 * @param plain with all its digits, a decimal point and no separators
 * @param value the nearest double
 * @param hasPercentSign whether one stood beside it, which {@code plain} and {@code value} ignore
 */
record Numeral(String written, String plain, double value, boolean hasPercentSign) {}
