package org.longstep.internal.integer.heuristic;

import java.util.Objects;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Domain;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.Trail;

/**
 * Searches near the relaxation's optimum with a share of the integer columns fixed. RENS (Berthold, 2014) fixes those
 * that are whole there, and RINS (Danna, Rothberg and Le Pape, 2005) those that agree with the best point. The ones
 * with large reduced costs go first, and if they are too few, the nearest others follow. The share adapts: it rises
 * after a search that did not end, and falls after one that ended with nothing.
 */
final class Neighbourhood implements Heuristic {
    private static final double FIRST_FREE_SHARE = 0.25;
    private static final double MOST_FREE_SHARE = 0.7;
    private static final double LEAST_FREE_SHARE = 0.02;
    private static final double ADAPTATION = 1.4;

    private final Search search;
    private final SubSearch subSearch;
    private final boolean isGuided;
    private double freeShare = FIRST_FREE_SHARE;

    Neighbourhood(Search search, SubSearch subSearch, boolean isGuided) {
        this.search = search;
        this.subSearch = subSearch;
        this.isGuided = isGuided;
    }

    @Override
    public boolean applies() {
        return !isGuided || search.campaign.best.exists();
    }

    @Override
    public void run(long workEnd) {
        Domain domain = search.domain;
        double[] point = search.relaxation().values();
        double[] target = isGuided ? Objects.requireNonNull(search.guide()) : point;
        double[] priority = new double[point.length];
        IntList order = new IntList();
        int unfixed = 0;
        for (int j : search.program.integers) {
            unfixed += domain.globalLower(j) < domain.globalUpper(j) ? 1 : 0;
            if (!domain.isFixed(j)) {
                double distance = Math.abs(point[j] - Math.rint(target[j]));
                double price = Math.abs(search.relaxation().basis().reducedCost(j));
                double lot = search.campaign.random.nextDouble(1, 2);
                priority[j] = distance > Margins.INTEGRALITY ? -distance * lot : (price + Margins.FEASIBILITY) * lot;
                order.add(j);
            }
        }
        order.sortByFalling(priority);
        int free = order.size();
        for (int k = 0; k < order.size() && free > freeShare * unfixed && search.mayWorkUntil(workEnd); k++) {
            int j = order.get(k);
            int before = domain.trail.size();
            if (!domain.isFixed(j)) {
                search.fix(j, Math.max(domain.lower(j), Math.min(domain.upper(j), Math.rint(target[j]))));
                free -= newlyFixed(before);
            }
        }
        int points = search.campaign.best.improvements();
        if (!subSearch.searchWithinBounds(search, workEnd)) {
            freeShare = Math.max(LEAST_FREE_SHARE, freeShare / ADAPTATION);
        } else if (search.campaign.best.improvements() == points) {
            freeShare = Math.min(MOST_FREE_SHARE, freeShare * ADAPTATION);
        }
    }

    /** Counts the integer columns that the changes from a position of the trail on have fixed. */
    private int newlyFixed(int from) {
        Trail trail = search.domain.trail;
        int count = 0;
        for (int p = from; p < trail.size(); p++) {
            int j = Sides.column(trail.sideAt(p));
            count += search.program.isInteger[j] && search.domain.isFixed(j) && trail.isLatestOfColumn(p) ? 1 : 0;
        }
        return count;
    }
}
