// With an argument, it runs one part (scrubbing, window, waiting, shading, scaling, checking or lab), or the
// workloads that have that in their title.
#include "bench/race.hpp"

#include <iostream>

int main(int argc, char** argv) {
    using namespace rasterscope;
    Race race;
    race.only = argc > 1 ? argv[1] : "";
    try {
        // This comes first, since it reports the process's peak of memory.
        if (race.only.empty() || race.only == "scrubbing")
            measure_scrubbing();
        // And this next, since a process that has grown large is slow to start another.
        if (race.only.empty() || race.only == "lab")
            measure_lab();
        std::cout << "\nThe fastest peer's time over rasterscope's, rasterscope's time, and each peer's:\n";
        race_drawing(race);
        race_clipping(race);
        race.print_mean();
        for (const auto& [name, measure] : {std::pair{"window", &measure_window},
                                            {"waiting", &measure_waiting},
                                            {"shading", &measure_shading},
                                            {"scaling", &measure_scaling},
                                            {"checking", &measure_checking}})
            if (race.only.empty() || race.only == name)
                measure();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
