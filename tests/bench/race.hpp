#pragma once

#include "input/error.hpp"
#include "scene/scene.hpp"

#include <chrono>
#include <functional>
#include <random>

namespace rasterscope {

template <class Action>
double milliseconds(Action action) {
    const auto start = std::chrono::steady_clock::now();
    action();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

double median(std::vector<double> times);

/// Seeded, and the same with every standard library.
struct Draws {
    Coord between(Coord least, Coord most) {
        return least + static_cast<Coord>(engine() % static_cast<std::uint64_t>(most - least + 1));
    }
    Point in(const Rect& area) {
        return {between(area.columns.first, area.columns.last), between(area.rows.first, area.rows.last)};
    }

    /// A simple, concave polygon: its vertices go round `center` at from `least` to `most` away.
    Polygon star(Point center, int vertices, Coord least, Coord most);

    std::mt19937_64 engine{7};
};

struct Entrant {
    std::string name;
    std::function<void()> prepare; ///< before each run, and not timed
    std::function<void()> run;
    std::function<double()> work; ///< what the last run did: pixels lit, a length or an area
};

/// Times entrants against each other, and keeps the score.
class Race {
public:
    /// The first entrant is rasterscope. They take turns, and each one's median counts. Throws if another's
    /// work differs from the first's by more than the fraction `tolerance`.
    void run(const std::string& title, const std::vector<Entrant>& entrants, double tolerance);
    void print_mean() const;

    std::string only; ///< if set, just the workloads that have this in their title

private:
    std::vector<double> leads_;
};

// The parts of the benchmark.

void race_drawing(Race& race);
void race_clipping(Race& race);
void measure_window();
void measure_waiting();
void measure_scaling();
void measure_scrubbing();
void measure_shading();
void measure_checking();
void measure_lab();

} // namespace rasterscope
