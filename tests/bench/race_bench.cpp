#include "bench/race.hpp"

#include <iostream>
#include <numbers>

namespace rasterscope {

double median(std::vector<double> times) {
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
}

Polygon Draws::star(Point center, int vertices, Coord least, Coord most) {
    Polygon polygon;
    for (int i = 0; i < vertices; ++i) {
        const double angle = 2 * std::numbers::pi * i / vertices;
        polygon.points.push_back(to_vec2(center + pixel_at(static_cast<double>(between(least, most)) *
                                                           Vec2(std::cos(angle), std::sin(angle)))));
    }
    return polygon;
}

void Race::run(const std::string& title, const std::vector<Entrant>& entrants, double tolerance) {
    if (title.find(only) == std::string::npos)
        return;
    constexpr int rounds = 9;
    std::vector<std::vector<double>> times(entrants.size());
    for (int round = 0; round < rounds; ++round)
        for (std::size_t i = 0; i < entrants.size(); ++i) {
            entrants[i].prepare();
            times[i].push_back(milliseconds(entrants[i].run));
        }

    const double work = entrants[0].work();
    double best = INFINITY;
    double spread = 0;
    std::string peers;
    for (std::size_t i = 1; i < entrants.size(); ++i) {
        spread = std::max(spread, std::abs(entrants[i].work() / work - 1));
        if (!(work > 0 && spread <= tolerance))
            fail("{}: {} did other work: {} against {}", title, entrants[i].name, entrants[i].work(), work);
        best = std::min(best, median(times[i]));
        peers += fmt::format("  {} {:.3g}", entrants[i].name, median(times[i]));
    }
    leads_.push_back(best / median(times[0]));
    std::cout << fmt::format("{:46}{:6.2f}x {:8.3g} ms  work ±{:.2f}% {}", title, leads_.back(),
                             median(times[0]), 100 * spread, peers)
              << std::endl;
}

void Race::print_mean() const {
    double sum = 0;
    for (const double lead : leads_)
        sum += std::log(lead);
    if (!leads_.empty())
        std::cout << fmt::format("{:46}{:6.2f}x\n", "geometric mean",
                                 std::exp(sum / static_cast<double>(leads_.size())));
}

} // namespace rasterscope
