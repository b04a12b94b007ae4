#pragma once

#include "problem/question.hpp"

#include <random>

namespace rasterscope {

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

/// A kind of problem that examiners set.
struct ExamCase {
    std::string_view name;
    std::function<Setting(Lots&)> draw;
    /// Whether one that was drawn is of this kind, and can be worked by hand.
    std::function<bool(const Question&, const Trace&)> suits{};
};
using ExamCases = std::vector<ExamCase>;

ExamCases line_cases();
ExamCases circle_cases();
ExamCases ellipse_cases();
ExamCases pixel_cases();
ExamCases polygon_fill_cases();
ExamCases inside_test_cases();
ExamCases polygon_class_cases();
ExamCases seed_fill_cases();
ExamCases gradient_cases();
ExamCases image_cases();
ExamCases glyph_cases();
ExamCases transform_cases();
ExamCases viewport_cases();
ExamCases wireframe_cases();
ExamCases line_clip_cases();
ExamCases polygon_clip_cases();
ExamCases point_clip_cases();
ExamCases circle_clip_cases();
ExamCases text_clip_cases();

// What they are built from.

/// "2,3 7,5".
std::string as_arguments(const std::vector<Point>& points);
/// "(2, 3), (7, 5)".
std::string as_words(const std::vector<Point>& points);

enum class Outline : std::uint8_t { triangle, convex, concave };
/// Counter-clockwise, with coordinates from 0 to `size`.
std::vector<Point> draw_polygon(Lots& lots, Outline outline, Coord size);

} // namespace rasterscope
