#include "input/error.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/families.hpp"
#include "problem/families/shared_givens.hpp"
#include "problem/worked/workings.hpp"

namespace rasterscope {
namespace {

void check_radii(GivenValue& value) {
    std::for_each(value.numbers.begin(), value.numbers.end(), checked_radius);
}

Given radii_given() {
    return {
        .name = "radius",
        .title = "the radii",
        .form = "RX,RY",
        .count = {1, 2},
        .is_plural = true,
        .check = check_radii,
        .wording = {
            .nouns = "radius|radii|semi axes",
            .parts = {
                {"rx|a|r1|xr|x radius|radius x|horizontal radius|semi major|semi major axis|major radius", 0},
                {"ry|b|r2|yr|y radius|radius y|vertical radius|semi minor|semi minor axis|minor radius", 1},
                {"x", 0},
                {"y", 1},
                {"width|wide", 0, 1, 0.5},
                {"height|high|tall", 1, 1, 0.5},
                {"major|major axis", 0, 1, 0.5,
                 "The major axis is taken as a whole axis, of twice the radius, and along x unless it is "
                 "called vertical. Otherwise give rx and ry."},
                {"minor|minor axis", 1, 1, 0.5},
                {"axes|diameters", 0, 2, 0.5,
                 "The axes are taken as whole axes, of twice the radii, along x and then y."}}}};
}

Given start_given() {
    return roundabout({.name = "first",
                       .title = "the first point",
                       .form = "X,Y",
                       .kind = Given::Kind::points,
                       .wording = {.nouns = "start|starts|starting|start point|starting "
                                            "point|initial|begin|beginning|first point|first pixel"}});
}

Vec2 centre_in(const Question& question) {
    return question.has("centre") ? question.point("centre") : Vec2();
}

/// Whether the table is to start at `offset`, counted from the centre or from the origin.
bool starts_at(Vec2 first, Vec2 offset, const Question& question) {
    return first == offset || first == centre_in(question) + offset;
}

/// An arc's angles run counter-clockwise, but the octant "from 90° to 45°" is not meant to go the long way.
void interpret_arc(Question& question, const Says& says, std::vector<std::string>& notes) {
    if (!question.has("arc") || question.numbers("arc").size() != 2 ||
        says("anticlockwise|counterclockwise|ccw"))
        return;
    const Vec2 angles = question.point("arc");
    const bool is_clockwise = says("clockwise|cw");
    if (!is_clockwise && (angles.x <= angles.y || angles.x - angles.y >= 180))
        return;
    question.givens["arc"] = value_of(Vec2(angles.y, angles.x));
    if (!is_clockwise)
        notes.push_back(fmt::format(
            "The arc is taken the short way round. For the long way, give --arc {},{}.", angles.x, angles.y));
}

void interpret_diameter(Question& question) {
    const auto ends = question.givens.extract("diameter");
    if (!ends)
        return;
    const Numbers& all = ends.mapped().numbers;
    if (all.size() != 4 || question.has("centre") || question.has("radius"))
        fail("the ends of a diameter are two points, in place of the centre and the radius");
    const Vec2 from{all[0], all[1]};
    const Vec2 to{all[2], all[3]};
    question.givens["centre"] = value_of((from + to) / 2.0);
    question.givens["radius"] = {{tidied(glm::distance(from, to) / 2)}};
}

void interpret_circle(Question& question, const Says& says, std::vector<std::string>& notes) {
    note_asked(question, notes);
    interpret_arc(question, says, notes);
    interpret_diameter(question);
    if (const std::optional<Vec2> point = take_pair(question, "through")) {
        if (!question.has("centre"))
            fail("the centre is missing, and {} on the circle does not settle it", Show()(*point));
        const GivenValue radius{{tidied(glm::distance(*point, centre_in(question)))}};
        if (question.givens.emplace("radius", radius).first->second != radius)
            fail("{} is not on a circle of that centre and radius", Show()(*point));
    }
    const std::optional<Vec2> first = take_pair(question, "first");
    if (!first || !question.has("radius"))
        return;
    const double r = question.number("radius");
    const bool is_by_angle = question.algorithm->reads("angle-step");
    if (question.algorithm->reads("start") && starts_at(*first, {r, 0}, question))
        question.options.start = CircleStart::right;
    else if (!starts_at(*first, is_by_angle ? Vec2(r, 0) : Vec2(0, r), question))
        fail("{} cannot start at {}", question.algorithm->id, Show()(*first));
}

void interpret_ellipse(Question& question, const Says& says, std::vector<std::string>& notes) {
    note_asked(question, notes);
    const std::optional<Vec2> first = take_pair(question, "first");
    if (!question.has("radius"))
        return;
    Numbers& radii = question.givens["radius"].numbers;
    if (says("vertical major|vertical semi major|major axis vertical|major axis is vertical") &&
        radii.front() > radii.back())
        std::reverse(radii.begin(), radii.end());
    if (first && !starts_at(*first, {0, radii.back()}, question))
        fail("{} cannot start at {}", question.algorithm->id, Show()(*first));
}

Staging stage_ellipse(const Question& question) {
    return staging_for(Ellipse{pixel_at(question.point("centre")), pixel_at(question.point("radius"))});
}

std::optional<Givens> ellipse_in(const Study& /*study*/, const Shape& shape) {
    const Ellipse& ellipse = *shape.as<Ellipse>();
    return Givens{{"centre", value_of(to_vec2(ellipse.center))},
                  {"radius", value_of(to_vec2(ellipse.radii))}};
}

} // namespace

std::vector<Description> curve_families() {
    return {
        {.family = Family::circle,
         .topics = "circle|arc|radius|diameter",
         .algorithms = {{"polynomial-circle", "polynomial|direct method", "direct|cartesian|square root"},
                        {"trigonometric-circle", "trigonometric|trig|polar", "parametric"},
                        {"midpoint-circle", "midpoint|mid pt|bresenham midpoint"},
                        {"bresenham-circle", "bresenham|bres"},
                        {"bresenham-quadrant-circle", "bresenham quadrant"}},
         .givens = {centre_given(check_whole), radius_given(check_radii), arc_given(), start_given(),
                    roundabout({.name = "through",
                                .title = "a point on the circle",
                                .form = "X,Y",
                                .kind = Given::Kind::points,
                                .wording = {.nouns = "through|touches|touching"}}),
                    roundabout({.name = "diameter",
                                .title = "the ends of a diameter",
                                .form = "X1,Y1 X2,Y2",
                                .kind = Given::Kind::points,
                                .count = {2, 2},
                                .wording = {.nouns = "diameter"}}),
                    asked_given()},
         .example = "0,0 --radius 10",
         .question = "Plot a circle of radius 10 about the origin by the midpoint algorithm",
         .answers = {Answers::Form::curve, add_curve_facts, false, true},
         .cases = circle_cases,
         .asks = walk_asks,
         .stage = [](const Question& question) { return staging_for(circle_of(question)); },
         .givens_in = circle_in,
         .work = work_circle,
         .interpret = interpret_circle,
         .beyond = "semicircle|half circle|thick|thickness"},
        {.family = Family::ellipse,
         .topics = "ellipse|elipse|rx|radii|ellipse+radius",
         .algorithms = {{"midpoint-ellipse", "midpoint|mid pt|bresenham|bresenham midpoint"}},
         .givens = {centre_given(check_whole), radii_given(), start_given(), asked_given()},
         .example = "0,0 --radius 8,6",
         .question = "Midpoint ellipse with rx = 8 and ry = 6",
         .answers = {Answers::Form::curve, add_curve_facts},
         .cases = ellipse_cases,
         .asks = walk_asks,
         .stage = stage_ellipse,
         .givens_in = ellipse_in,
         .work = work_ellipse,
         .interpret = interpret_ellipse,
         .beyond = "rotated|tilted|inclined"},
    };
}

} // namespace rasterscope
