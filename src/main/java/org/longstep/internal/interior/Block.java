package org.longstep.internal.interior;

/**
 * Consecutive variables with their bounds, few enough that several loops over them read memory only once.
 *
 * @param lane the lane that takes it
 * @param from its first variable
 * @param columnEnd where its columns end, and its logicals begin
 * @param to where its variables end
 * @param rowFrom the row of its first logical
 */
record Block(int lane, int from, int columnEnd, int to, int rowFrom, int rowTo, int boundFrom, int boundTo) {}
