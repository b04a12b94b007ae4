// How long a lab program takes from its source to its picture: the first time, after an edit, and unchanged.

#include "bench/race.hpp"
#include "lab/process/temporary_folder.hpp"
#include "lab/replay.hpp"
#include "lab/run/running_program.hpp"

#include <iostream>
#include <sstream>

namespace rasterscope {
namespace {

double time_to_picture(const Path& file, std::string_view head, int radius) {
    write_file(file, fmt::format("{}\n#include <graphics.h>\nint main() {{\n    int driver = DETECT, mode;\n"
                                 "    initgraph(&driver, &mode, \"\");\n    circle(320, 240, {});\n}}\n",
                                 head, radius));
    return milliseconds([&] {
        std::ostringstream printed;
        const LabRun run = run_lab_program({{file}}, printed);
        if (picture_at(run.recording, run.still).read({320 + radius, 240}) != 15)
            throw std::logic_error("a lab program drew the wrong picture");
    });
}

} // namespace

void measure_lab() {
    std::cout
        << "\nA lab program's picture with an empty cache; and after an edit, and unchanged, against that:\n";
    for (const auto& [name, head] : {std::pair{"a.c", "#include <stdio.h>"},
                                     {"b.cpp", "#include <iostream>"},
                                     {"c.cpp", "#include <bits/stdc++.h>"}}) {
        const TemporaryFolder folder;
        setenv("XDG_CACHE_HOME", (folder / "cache").c_str(), 1);
        const double first = time_to_picture(folder / name, head, 100);
        std::vector<double> edited;
        std::vector<double> unchanged;
        for (int radius = 1; radius <= 5; ++radius) {
            edited.push_back(time_to_picture(folder / name, head, radius));
            unchanged.push_back(time_to_picture(folder / name, head, radius));
        }
        std::cout << fmt::format("  {:26}{:6.0f} ms {:6.3f} x ({:.0f} ms) {:6.3f} x ({:.0f} ms)\n", head,
                                 first, median(edited) / first, median(edited), median(unchanged) / first,
                                 median(unchanged));
    }
    unsetenv("XDG_CACHE_HOME"); // That folder is gone, and the driver keeps its shaders there too.
}

} // namespace rasterscope
