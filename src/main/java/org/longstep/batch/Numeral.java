package org.longstep.batch;

/**
 * A number of a scenario file.
 *
 * @param written as the file has it, for messages
 * @param plain with all its digits, a decimal point and no separators
 * @param value the nearest double
 */
record Numeral(String written, String plain, double value) {}
