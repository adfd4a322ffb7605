package io.regimewatch.model.internal.prices;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Every instrument's track, and how each moves with the two indices. */
final class Tracks {
    private final List<Track> tracks = new ArrayList<>();
    private final List<Comovement> pairs = new ArrayList<>();
    private final List<List<Comovement>> pairsByInstrument = new ArrayList<>();

    Tracks(int instruments) {
        for (int instrument = 0; instrument < instruments; instrument++) {
            tracks.add(new Track());
            pairsByInstrument.add(new ArrayList<>());
            for (int index = PriceRules.STOCK; index <= Math.min(PriceRules.BOND, instrument - 1); index++) {
                Comovement pair = new Comovement(index, instrument);
                pairs.add(pair);
                pairsByInstrument.get(index).add(pair);
                pairsByInstrument.get(instrument).add(pair);
            }
        }
    }

    int size() {
        return tracks.size();
    }

    Track get(int instrument) {
        return tracks.get(instrument);
    }

    /** An index's pairs with every other instrument, or a fund's with the stock and then the bond index. */
    List<Comovement> pairsOf(int instrument) {
        return pairsByInstrument.get(instrument);
    }

    /** The pair of the stock index with another instrument. */
    Comovement withStocks(int instrument) {
        return pairsOf(instrument).get(0);
    }

    /** Ends a day: each pair whose two prices of that day are settled takes them. */
    void settlePairs(long day) {
        for (Comovement pair : pairs) {
            Track index = get(pair.index);
            Track other = get(pair.other);
            if (index.started() && other.started() && index.settledDay == day && other.settledDay == day) {
                pair.settle(index.settled, other.settled);
            }
        }
    }

    void write(ByteBuffer out) {
        tracks.forEach(track -> track.write(out));
        pairs.forEach(pair -> pair.write(out));
    }

    void read(ByteBuffer in) {
        tracks.forEach(track -> track.read(in));
        pairs.forEach(pair -> pair.read(in));
    }
}
