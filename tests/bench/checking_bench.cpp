// How the time to check an answer grows with its rows, in three layouts, right and with one slip halfway.

#include "bench/race.hpp"
#include "check/check.hpp"
#include "problem/reader.hpp"
#include "problem/worked/workings.hpp"

#include <iostream>

namespace rasterscope {
namespace {

double time_to_check(Coord rows, std::string_view layout, bool has_slip) {
    const Exercise exercise(
        read_question(fmt::format("bresenham-line 0,0 {},{}", rows - 1, rows / 3 + 4)).question);
    std::string text;
    for (std::size_t step = 0; step < exercise.trace->size(); ++step) {
        const Cells cells(*exercise.trace, step);
        const Coord y = cells.whole("y") + (has_slip && step == exercise.trace->size() / 2 ? 2 : 0);
        text += fmt::format(fmt::runtime(layout), cells.whole("x"), y, cells.whole("d"));
    }
    std::vector<double> times(5);
    for (double& time : times)
        time = milliseconds([&] {
            if ((check_answer(exercise, text).verdict == Finding::Verdict::right) == has_slip)
                throw std::logic_error("a long answer got the wrong verdict");
        });
    return median(times);
}

} // namespace

void measure_checking() {
    std::cout << "\nChecking an answer of 10,000 rows, and ten times as many against that:\n";
    for (const auto& [name, layout] : {std::pair{"a table", "{0} {1} {2}\n"},
                                       {"a list of points", "({0}, {1})\n"},
                                       {"steps in words", "p = {2}\nso plot ({0}, {1})\n"}})
        for (const bool has_slip : {false, true}) {
            const double time = time_to_check(10'000, layout, has_slip);
            std::cout << fmt::format("  {:18}{:12}{:7.0f} ms {:6.1f} x\n", name,
                                     has_slip ? "with a slip" : "right", time,
                                     time_to_check(100'000, layout, has_slip) / time);
        }
}

} // namespace rasterscope
