#include "transform/chain.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "transform/step_text.hpp"

namespace rasterscope {
namespace {

constexpr std::string_view about_words = "about|around";
/// Two for each of the axes that they are square to.
constexpr std::string_view coordinate_planes = "yz|zy|xz|zx|xy|yx";

Vec3 unit_along(int axis) {
    Vec3 unit{};
    unit[axis] = 1;
    return unit;
}

std::string_view plane_name(int normal) {
    return coordinate_planes.substr(6 * static_cast<std::size_t>(normal), 2);
}

/// There is a function for each verb, which reads what follows it.
struct StepReader {
    StepText text;
    int dimensions;

    std::string_view axes() const { return dimensions == 2 ? "x|y" : "x|y|z"; }

    /// A step that has the origin for its pivot does not say so.
    template <class Make>
    ChainStep about_pivot(const std::string& words, Make make) {
        const Vec3 pivot = text.take(about_words) ? text.point("the pivot", dimensions) : Vec3();
        return {pivot == Vec3() ? words : words + " about " + point_text(pivot, dimensions),
                make(pivot),
                {pivot}};
    }

    ChainStep translate() {
        const Vec3 by = text.point("the translation", dimensions);
        return {"translate " + point_text(by, dimensions), translation(by)};
    }

    ChainStep scale() {
        std::vector<double> all = text.numbers("the scale");
        if (all.size() != 1 && std::ssize(all) != dimensions)
            fail("the scale is one number or {}, and here there are {}", dimensions, all.size());
        all.resize(dimensions, double{all.front()});
        const Vec3 factors(all[0], all[1], dimensions == 2 ? 1 : all[2]);
        const bool is_even = std::count(all.begin(), all.end(), all.front()) == dimensions;
        return about_pivot("scale " + point_text(factors, is_even ? 1 : dimensions),
                           [&](const Vec3& pivot) { return scaling(factors, pivot); });
    }

    /// Whether the words say clockwise.
    bool take_sense() {
        if (text.take_anywhere("anticlockwise|counterclockwise|ccw") || !text.take_anywhere("clockwise|cw"))
            return false;
        return !text.take_anywhere("anti|counter");
    }

    ChainStep rotate() {
        const double angle = text.number("the angle");
        const bool is_clockwise = take_sense();
        const double degrees = is_clockwise ? -angle : angle;
        const std::string words = "rotate " + number_text(angle) + (is_clockwise ? " clockwise" : "");
        if (dimensions == 2)
            return about_pivot(words,
                               [&](const Vec3& pivot) { return rotation_about_point(degrees, pivot); });
        if (!text.take(about_words))
            fail("a rotation in space needs its axis: about x, y or z, or about X,Y,Z to X,Y,Z");
        if (const std::optional<int> axis = text.take(axes()))
            return {words + " about " + "xyz"[*axis], rotation_about_axis(degrees, {}, unit_along(*axis))};
        const Vec3 from = text.point("the axis's first point", 3);
        if (!text.take("to"))
            fail("an axis has two points: about X,Y,Z to X,Y,Z");
        const Vec3 to = text.point("the axis's second point", 3);
        return {fmt::format("{} about {} to {}", words, point_text(from, 3), point_text(to, 3)),
                rotation_about_axis(degrees, from, to),
                {from, to}};
    }

    ChainStep mirror(const std::string& name, const Flat& flat) const {
        if (dimensions == 3)
            return {"reflect " + name, reflection_in_plane(flat)};
        const Vec3 normal = flat.normal / std::max(std::abs(flat.normal.x), std::abs(flat.normal.y));
        const Vec3 foot = normal * flat.offset / glm::dot(normal, flat.normal);
        return {"reflect " + name, reflection_in_line(flat), {foot, foot + Vec3(normal.y, -normal.x, 0)}};
    }

    ChainStep reflect() {
        text.take("about|over|on");
        if (const std::string name = text.equation_text(); text.at_equation())
            return mirror(name, text.equation(dimensions));
        if (const std::optional<int> axis = dimensions == 2 ? text.take(axes()) : std::nullopt)
            return mirror(*axis == 0 ? "x-axis" : "y-axis", {unit_along(1 - *axis)});
        if (const std::optional<int> plane = dimensions == 3 ? text.take(coordinate_planes) : std::nullopt)
            return mirror(std::string(plane_name(*plane / 2)), {unit_along(*plane / 2)});
        if (!text.at_number() && text.equation_text() != "origin")
            fail("the mirror should be {}, origin, a point, or an equation such as {}",
                 dimensions == 2 ? "x-axis, y-axis" : "xy, yz, xz", dimensions == 2 ? "y=2x+1" : "x+2y-z=3");
        const Vec3 point = text.point("the point", dimensions);
        return {"reflect " + (point == Vec3() ? "origin" : point_text(point, dimensions)),
                reflection_in_point(point, dimensions),
                {point}};
    }

    ChainStep shear() {
        if (dimensions == 2 && text.at_number()) {
            const Vec3 factors = text.point("a shear that names no axis", 2);
            return {"shear " + point_text(factors, 2), shearing_both_ways(factors)};
        }
        const int axis = text.expect(axes());
        const std::vector<double> all = text.numbers("the shear's factor");
        if (std::ssize(all) >= dimensions)
            fail("the shear has too many factors");
        // One factor moves the named coordinate. Two move the others, in proportion to it.
        Vec3 factors{};
        for (int i = 0, used = 0; i < 3; ++i)
            factors[i] = (i == axis) == (all.size() == 1) ? all[used++] : 0;
        const std::string words = fmt::format("shear {} {}", "xyz"[axis], join(all, ",", number_text));
        const int usual = all.size() == 2 ? axis : 1 - axis;
        if (!text.take(about_words)) {
            if (usual < 0)
                fail("a shear of z needs the plane that stays: about x=0, or about y=0");
            return {words, shearing(factors, usual, 0)};
        }
        const Flat flat = text.equation(dimensions);
        for (int along = 0; along < dimensions; ++along)
            if (flat.normal == flat.normal[along] * unit_along(along) &&
                (along == axis) == (all.size() == 2)) {
                const double reference = flat.offset / flat.normal[along] + 0.0;
                return {along == usual && reference == 0
                            ? words
                            : fmt::format("{} about {}={}", words, "xyz"[along], number_text(reference)),
                        shearing(factors, along, reference)};
            }
        fail("what stays in place should be such as {}=2", "xyz"[std::max(usual, 0)]);
    }

    ChainStep project() {
        if (dimensions == 2)
            fail("a projection needs points in space, which transform-3d takes");
        const int kind = text.expect("orthographic|perspective|cavalier|cabinet|oblique");
        if (kind == 0) {
            text.take("onto|on");
            const int dropped = text.take(coordinate_planes).value_or(4) / 2;
            return {fmt::format("project orthographic{}{}", dropped == 2 ? "" : " ",
                                dropped == 2 ? "" : plane_name(dropped)),
                    orthographic_projection(dropped)};
        }
        if (kind == 1) {
            const std::vector<double> eye = text.numbers("the eye's distance");
            if (eye.size() != 1 && eye.size() != 3)
                fail("the eye is a distance along z, or a point X,Y,Z");
            return {"project perspective " + join(eye, ",", number_text),
                    perspective_projection(eye.size() == 1 ? Vec3(0, 0, eye[0]) : triples_of(eye).front())};
        }
        const double angle = text.number("the angle");
        if (kind < 4)
            return {fmt::format("project {} {}", kind == 2 ? "cavalier" : "cabinet", number_text(angle)),
                    oblique_projection(kind == 2 ? 1 : 0.5, angle)};
        text.expect("length");
        const double length = text.number("the length");
        return {fmt::format("project oblique {} length {}", number_text(angle), number_text(length)),
                oblique_projection(length, angle)};
    }

    ChainStep read() {
        constexpr std::array verbs{&StepReader::translate, &StepReader::scale, &StepReader::rotate,
                                   &StepReader::reflect,   &StepReader::shear, &StepReader::project};
        text.take("then");
        ChainStep step = (this->*verbs.at(text.expect("translate|scale|rotate|reflect|shear|project")))();
        text.expect_end();
        return step;
    }
};

} // namespace

TransformChain parse_chain(std::string_view text, int dimensions) {
    constexpr std::size_t longest_step = 400;
    TransformChain chain;
    for (std::size_t start = 0;
         (start = text.find_first_not_of("; \t\r\n", start)) != std::string_view::npos;) {
        const std::string_view step = text.substr(start, text.find_first_of(";\r\n", start) - start);
        if (chain.size() == limits::chain_steps || step.size() > longest_step)
            fail("a chain is limited to {} steps, each of {} characters", limits::chain_steps, longest_step);
        chain.push_back(at_place("the step " + in_quotes(trimmed(step)), [&] {
            return StepReader{StepText(step), dimensions}.read();
        }));
        start += step.size();
    }
    if (chain.empty())
        fail("there is no step; give some, such as \"{}\"",
             dimensions == 2 ? "rotate 45 about 2,1; reflect y=x" : "rotate 30 about y; project cabinet 45");
    return chain;
}

std::string chain_text(const TransformChain& chain) {
    return join(chain, "; ", [](const ChainStep& step) { return step.text; });
}

std::string point_text(const Vec3& point, int dimensions) {
    const std::array all{point.x, point.y, point.z};
    return join(std::span(all).first(dimensions), ",", number_text);
}

} // namespace rasterscope
