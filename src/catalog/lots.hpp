#pragma once

#include "geometry/point.hpp"

#include <array>
#include <random>
#include <string>
#include <vector>

namespace rasterscope {

// What fresh problems are made with.

/// Random numbers that are the same on every platform. The standard fixes the engine's, but not a
/// distribution's, nor the order in which a call's arguments are worked out: so draw one a statement, or in
/// braces.
class Lots {
public:
    explicit Lots(std::uint64_t seed) : engine_(seed) {}

    Coord between(Coord least, Coord most) {
        return least + static_cast<Coord>(engine_() % static_cast<std::uint64_t>(most - least + 1));
    }
    Point point(Coord least, Coord most) { return {between(least, most), between(least, most)}; }
    template <class Item>
    Item one_of(std::initializer_list<Item> items) {
        return items.begin()[between(0, std::ssize(items) - 1)];
    }

private:
    std::mt19937_64 engine_;
};

/// A problem as it is drawn, in two forms.
struct Setting {
    std::string arguments; ///< as they follow the id
    std::string wording;   ///< a sentence with no stop, to which the algorithm's name is added
};

/// "2,3 7,5".
std::string as_arguments(const std::vector<Point>& points);
/// "(2, 3), (7, 5)".
std::string as_words(const std::vector<Point>& points);

using SpacePoint = std::array<Coord, 3>;
/// The same for points in space.
std::string space_arguments(const std::vector<SpacePoint>& points);
std::string space_words(const std::vector<SpacePoint>& points);

enum class Outline : std::uint8_t { triangle, convex, concave };
/// Counter-clockwise, with coordinates from 0 to `size`.
std::vector<Point> draw_polygon(Lots& lots, Outline outline, Coord size);

} // namespace rasterscope
