package org.longstep.analysis;

/**
 * How far one number of a model may move, all others held, while the optimal basis stays optimal.
 *
 * @param current the number as the model has it
 * @param lower the least it may be; may be infinite
 * @param upper the most it may be; may be infinite
 */
public record Range(double current, double lower, double upper) {}
