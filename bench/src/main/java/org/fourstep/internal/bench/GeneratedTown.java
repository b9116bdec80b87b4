package org.fourstep.internal.bench;

import java.util.Random;
import org.fourstep.data.Network;
import org.fourstep.data.Records;
import org.fourstep.distribution.Friction;
import org.fourstep.forecast.Distribution;
import org.fourstep.forecast.Forecast;
import org.fourstep.forecast.Purpose;
import org.fourstep.modechoice.Mode;

/** A square grid of roads with a zone at each junction, as congested whatever its size. */
final class GeneratedTown {
    private GeneratedTown() {}

    static Forecast of(int zones) {
        Random random = new Random(1);
        int side = (int) Math.ceil(Math.sqrt(zones));
        StringBuilder land = new StringBuilder("zone,households,jobs\n");
        StringBuilder roads = new StringBuilder("from,to,length,time,capacity\n");
        for (int zone = 1; zone <= zones; zone++) {
            land.append(zone + "," + (500 + random.nextInt(2000)) + "," + (200 + random.nextInt(2500)) + "\n");
            for (int next : new int[] {zone % side == 0 ? 0 : zone + 1, zone + side}) {
                if (next > 0 && next <= zones) {
                    roads.append(zone + "," + next + ",1.5," + (2 + random.nextInt(20) / 10.0) + ",900\n");
                }
            }
        }
        return Forecast.of(
                        Records.parse(land.toString()),
                        Network.parse(roads.toString()).twoWay())
                .purposes(Purpose.of("all")
                        .productions("6 households")
                        .attractions("3 jobs + households")
                        .distribution(Distribution.gravity(Friction.exponential(0.25)))
                        .peakShare(0.1)
                        .occupancy(1.3))
                .modes(Mode.of("car", "-0.05 time"), Mode.of("walk", "0.6 - 0.9 distance"));
    }
}
