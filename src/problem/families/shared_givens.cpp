#include "problem/families/shared_givens.hpp"

#include "geometry/parse_points.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/overloaded.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

constexpr Interval polygon_count{3, limits::vertices};
constexpr Phrases centre_words = "centre|center|centred|centered";

void sort_corners(GivenValue& value) {
    const Numbers& sides = value.numbers;
    value = value_of(box_between({sides[0], sides[1]}, {sides[2], sides[3]}));
}

std::vector<GivenPart> radius_parts(int place) {
    return {{"r|rad|radius", place}, {"d|dia|diameter|across", place, 1, 0.5}};
}

} // namespace

std::optional<Vec2> take_pair(Question& question, std::string_view name) {
    const std::optional<Numbers> numbers = take_numbers(question.givens, name);
    if (numbers && numbers->size() != 2)
        fail("{} needs a second number beside it", numbers->front());
    return numbers ? std::optional(points_of(*numbers).front()) : std::nullopt;
}

std::optional<double> take_number(Question& question, std::string_view name) {
    const std::optional<Numbers> numbers = take_numbers(question.givens, name);
    return numbers ? std::optional(numbers->front()) : std::nullopt;
}

Given asked_given() {
    return roundabout({.name = "asked",
                       .title = "the pixel that is asked about",
                       .form = "X,Y",
                       .kind = Given::Kind::points,
                       .wording = {.nouns = "pixel after|point after|plotted after|current pixel|current "
                                            "point|current position|previous pixel|previous point"}});
}

void note_asked(Question& question, std::vector<std::string>& notes) {
    if (const std::optional<Vec2> pixel = take_pair(question, "asked"))
        notes.push_back(fmt::format("Every step is shown, not only the one at {}.", Show()(*pixel)));
}

void square_off(Question& question, const Says& says, std::vector<std::string>& notes) {
    if (!question.has("points") || question.numbers("points").size() != 4 ||
        !says("rectangle|rectangular|square"))
        return;
    const std::vector<Vec2> corners = question.points("points");
    question.givens["points"] = value_of(corners_of(box_around(corners)).points);
    notes.push_back(
        fmt::format("{} and {} are taken as opposite corners.", Show()(corners[0]), Show()(corners[1])));
}

Given vertices_given(Check check) {
    return points_given("the polygon", polygon_count,
                        {.nouns = "subject",
                         .hints =
                             "polygon|triangle|quadrilateral|rectangle|square|pentagon|hexagon|figure|shape|"
                             "outline|boundary|bounded|clip|clip polygon"},
                        check);
}

Given centre_given(Check check) {
    return with_default(point_given("centre", "the centre",
                                    {.nouns = centre_words,
                                     .hints = "at|about|around|origin",
                                     .parts = {{"xc|cx|h|x centre|x center|centre x|center x", 0},
                                               {"yc|cy|k|y centre|y center|centre y|center y", 1}}},
                                    check),
                        "0,0");
}

Given radius_given(Check check) {
    return {.name = "radius",
            .title = "the radius",
            .form = "R",
            .check = check,
            .wording = {.parts = radius_parts(0)}};
}

Given arc_given() {
    return {.name = "arc",
            .title = "the arc",
            .form = "FROM,TO",
            .detail = "only the part between these angles, in degrees",
            .count = {2, 2},
            .need = Given::Need::optional,
            .wording = {.hints = "arc|angle|angles",
                        .units = "°|deg|degree|degrees",
                        .parts = {{"start angle|starting angle", 0}, {"end angle|ending angle", 1}}}};
}

Given rectangle_given(std::string_view name, std::string_view title, char letter, Phrases nouns) {
    Wording wording{.nouns = nouns};
    const std::array<std::string_view, 4> sides{"left", "bottom", "right", "top"};
    for (int place = 0; place < 4; ++place) {
        const char axis = "xy"[place % 2];
        const std::string_view side = sides.at(place);
        wording.parts.push_back(
            {fmt::format("{0}{1}|{0}{2}{1}|{2}{0}{1}|{0}{1}{2}|{1}{0}|{1}imum "
                         "{0}|{3}|{0}{3}|{0}{4}|{0}{2}{4}|{0}{5}|{0}{2}{5}|{2}{0}{5}",
                         axis, place < 2 ? "min" : "max", letter, side, side.front(), place / 2 + 1),
             place});
    }
    append(wording.parts,
           {{.phrases = fmt::format("x|x{}", letter), .place = 0, .is_either = true},
            {.phrases = fmt::format("y|y{}", letter), .place = 1, .is_either = true},
            {"lower left|bottom left|left bottom|left lower", 0, 2},
            {"upper right|top right|right top|right upper", 2, 2},
            {.phrases = "upper left|top left|left top|left upper", .place = 0, .width = 2, .stride = 3},
            {.phrases = "lower right|bottom right|right bottom|right lower",
             .place = 2,
             .width = 2,
             .stride = -1},
            {"width|wide|w", RectanglePlace::size},
            {"height|high|h", RectanglePlace::size + 1},
            {"size|dimension|dimensions", RectanglePlace::size, 2},
            {"of side|side length|of side length", RectanglePlace::side}});
    return {.name = name,
            .title = title,
            .form = "XMIN,YMIN,XMAX,YMAX",
            .kind = Given::Kind::rectangle,
            .check = sort_corners,
            .wording = std::move(wording)};
}

std::vector<Given> with_window(std::vector<Given> givens, std::string_view subject) {
    Given rectangle = rectangle_given("window", "the window", 'w',
                                      "window|against|viewport|clipper|clipped by|clipped to|clip region|"
                                      "clipping region|clipping area|clip rectangle|clipping rectangle|"
                                      "clipping boundary|clip polygon|clipping polygon");
    rectangle.wording.hints = subject == "polygon"
                                  ? "rectangle|rectangular|square|box|corners"
                                  : "rectangle|rectangular|square|box|corners|region|boundary|"
                                    "bounded|polygon|triangle|quadrilateral|pentagon|hexagon";
    Given circle{.name = "circle",
                 .title = "the circular window",
                 .form = "X,Y,R",
                 .count = {3, 3},
                 .instead_of = "window",
                 .check = [](GivenValue& value) { checked_real_radius(value.numbers[2]); }};
    if (subject != "circle") {
        circle.wording.parts = radius_parts(2);
        circle.wording.parts.push_back({std::string(centre_words), 0, 2});
        rectangle.wording.parts.push_back({std::string(centre_words), RectanglePlace::centre, 2});
    }
    append(givens, {rectangle,
                    {.name = "clip",
                     .title = "the polygon window",
                     .form = "\"X,Y X,Y X,Y\"",
                     .kind = Given::Kind::points,
                     .count = polygon_count,
                     .instead_of = "window"},
                    circle});
    return givens;
}

WindowShape window_of(const Question& question) {
    if (question.has("window"))
        return question.box("window");
    if (question.has("clip"))
        return Polygon{question.points("clip")};
    return Disc{question.point("circle"), question.numbers("circle")[2]};
}

Givens with_window(Givens givens, const ClipWindow& window) {
    std::visit(Overloaded{[&](const Box& box) { givens["window"] = value_of(box); },
                          [&](const Polygon& polygon) { givens["clip"] = value_of(polygon.points); },
                          [&](const Disc& disc) {
                              givens["circle"] = {{disc.center.x, disc.center.y, disc.radius}};
                          }},
               window.shape);
    return givens;
}

Staging staging_for(Geometry geometry, Subject subject) {
    return {{.frame = {.depth = mono}, .shapes = {make_shape(std::move(geometry))}}, subject};
}

Staging clip_staging_for(Geometry geometry, const Question& question) {
    Staging staging = staging_for(std::move(geometry), Subject::clipping);
    staging.scene.windows = {{.shape = window_of(question),
                              .options = {.keep = question.options.keep},
                              .text_method = question.algorithm->reads("method")
                                                 ? question.options.text_method
                                                 : ClipWindow().text_method}};
    return staging;
}

Staging with_outline(Staging staging) {
    if (Shape& shape = staging.scene.shapes.back(); shape.as<Polygon>() != nullptr) {
        shape.color = {0x30, 0x3c, 0x58};
        shape.outline = Color{0x84, 0x94, 0xbc};
        staging.scene.frame.depth = rgb24;
    }
    return staging;
}

Geometry geometry_through(const std::vector<Vec2>& points) {
    if (points.size() > 2)
        return Polygon{points};
    return points.size() == 2 ? Geometry(Line{pixel_at(points[0]), pixel_at(points[1])})
                              : Dot{pixel_at(points[0])};
}

std::optional<Givens> points_in(const Study& /*study*/, const Shape& shape) {
    if (const auto* dot = shape.as<Dot>())
        return Givens{{"points", value_of(to_vec2(dot->at))}};
    if (const auto* line = shape.as<Line>())
        return Givens{{"points", value_of(to_positions({line->from, line->to}))}};
    if (const auto* polygon = shape.as<Polygon>())
        return Givens{{"points", value_of(polygon->points)}};
    return std::nullopt;
}

Geometry circle_of(const Question& question) {
    const Circle circle{pixel_at(question.point("centre")), round_half_up(question.number("radius"))};
    return question.has("arc") ? Geometry(Arc{circle.center, circle.radius, question.point("arc")}) : circle;
}

std::optional<Givens> circle_in(const Study& /*study*/, const Shape& shape) {
    const Arc* arc = shape.as<Arc>();
    const Circle circle = arc != nullptr ? arc->circle() : *shape.as<Circle>();
    Givens givens{{"centre", value_of(to_vec2(circle.center))},
                  {"radius", {{static_cast<double>(circle.radius)}}}};
    if (arc != nullptr)
        givens["arc"] = value_of(arc->angles);
    return givens;
}

} // namespace rasterscope
