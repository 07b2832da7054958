package org.longstep.bench.race;

import java.util.List;

/**
 * One solver's results, in the order of the race's entries.
 *
 * @param coldSeconds NaN where a run failed or was left out
 */
record Lane(Racer racer, String version, List<Outcome> warm, List<Double> coldSeconds) {}
