#pragma once

#include "catalog/options.hpp"
#include "framebuffer/painter.hpp"

#include "fill/copy_image.hpp"
#include "glyph/text.hpp"
#include "transform/wireframe.hpp"
#include <algorithm>
#include <map>
#include <variant>

namespace rasterscope {

/// What an algorithm takes. Those of one family can stand in for each other.
enum class Family : std::uint8_t {
    point,
    line,
    circle,
    ellipse,
    polygon_class,
    inside_test,
    polygon_fill,
    gradient,
    image,
    seed_fill,
    point_clip,
    line_clip,
    polygon_clip,
    circle_clip,
    text_clip,
    transform,
    viewport,
    wireframe,
    glyph,
    first_recipe ///< from here on, each recipe is a family of its own
};

using Numbers = std::vector<double>;

/// Numbers, with each point's x before its y; or a text.
struct GivenValue {
    Numbers numbers{};
    std::string text{};

    bool operator==(const GivenValue&) const = default;
};

/// By the names in the family's description.
using Givens = std::map<std::string_view, GivenValue>;

struct Recipe;

/// A shape that is no more than its givens. Its recipe knows all else, so one kind serves every curve,
/// fractal, chain of transforms and surface.
struct Construction {
    const Recipe* recipe = nullptr;
    Givens givens{};
    Matrix placement{1}; ///< what it goes through on its way to a viewport

    bool has(std::string_view given) const { return givens.contains(given); }
    const Numbers& numbers(std::string_view given) const { return givens.at(given).numbers; }
    double number(std::string_view given) const { return numbers(given).front(); }
    Coord whole(std::string_view given) const { return static_cast<Coord>(number(given)); }
    Vec2 pair(std::string_view given) const { return {numbers(given)[0], numbers(given)[1]}; }
    Vec3 triple(std::string_view given) const { return {pair(given), numbers(given)[2]}; }
    const std::string& text(std::string_view given) const { return givens.at(given).text; }

    bool operator==(const Construction&) const = default;
};

using Geometry = std::variant<Line, Circle, Polygon, Gradient, Text, Dot, Polyline, Arc, Ellipse, Seed,
                              Wireframe, Image, Construction>;

/// A shape, with all that an algorithm may need to draw it.
struct Problem {
    const Geometry& geometry;
    const Options& options;
    Color color;
    const Fonts& fonts;
    YAxis y_axis;
    /// For a trace: makes the buffer as the shape finds it.
    std::function<FrameBuffer()> picture{};

    template <class Kind>
    const Kind& as() const {
        return std::get<Kind>(geometry);
    }
};

// The entry points come in pairs. Both run the same code: one into a frame buffer, the other into a trace.

struct LineMethod {
    void (*draw)(const Line&, Interval steps, const Options&, Painter&);
    Trace (*trace)(const Line&, const Options&);
};

struct ShapeMethod {
    void (*draw)(const Problem&, Painter&);
    Trace (*trace)(const Problem&);
};

struct PolygonTest {
    Trace (*trace)(const Polygon&, Vec2 point);
};

struct LineClipper {
    Form serves;
    /// Adds what is inside to `parts`.
    void (*clip)(const Line&, const Region& window, const Options&, std::vector<ClippedLine>& parts);
    Trace (*trace)(const LineAndWindow&, const Options&);
};

struct PolygonClipper {
    Form serves;
    std::vector<Ring> (*clip)(const Polygon&, const Region& window, Keep);
    Trace (*trace)(const Polygon&, const Region& window, Keep);
};

struct Algorithm {
    std::string_view id;
    std::string_view title;
    std::string_view summary;
    Family family;
    Names options;
    /// Empty for a clipper or a transform that is alone in its family, and so is called by name.
    std::variant<std::monostate, LineMethod, ShapeMethod, PolygonTest, LineClipper, PolygonClipper> method{};
    const Recipe* recipe = nullptr; ///< if it draws a Construction

    bool reads(std::string_view option) const {
        return std::find(options.begin(), options.end(), option) != options.end();
    }

    template <class Method>
    const Method& as() const {
        return std::get<Method>(method);
    }
};

} // namespace rasterscope
