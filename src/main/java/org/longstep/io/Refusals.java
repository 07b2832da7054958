package org.longstep.io;

/** The one wording for content that is no part of a linear program, which must never be skipped. */
final class Refusals {
    private Refusals() {}

    static String of(String where, String content) {
        return where + " gives " + content + ", which Longstep does not support: it solves linear programs only";
    }
}
