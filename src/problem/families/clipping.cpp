#include "catalog/substitutes.hpp"
#include "clip/circle_clip.hpp"
#include "clip/point_clip.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/families.hpp"
#include "problem/families/line_givens.hpp"
#include "problem/families/shared_givens.hpp"
#include "problem/worked/workings.hpp"

namespace rasterscope {
namespace {

Staging stage_clipped_points(const Question& question) {
    return with_outline(clip_staging_for(geometry_through(question.points("points")), question));
}

std::optional<Givens> clipped_points_in(const Study& study, const Shape& shape) {
    const std::optional<Givens> givens = points_in(study, shape);
    return givens ? std::optional(with_window(*givens, *study.window)) : std::nullopt;
}

void check_window_served(Question& question, std::vector<std::string>& /*notes*/) {
    check_serves(Region(window_of(question)).form, *question.algorithm);
}

Trace trace_given_point(const Question& question) {
    return trace_point_clip(question.points("points"), Region(window_of(question)), question.options.keep);
}

Trace trace_given_line(const Question& question) {
    const std::vector<Vec2> ends = question.points("points");
    return question.algorithm->as<LineClipper>().trace({ends[0], ends[1], window_of(question)},
                                                       question.options);
}

Trace trace_given_circle(const Question& question) {
    std::optional<Vec2> range;
    if (question.has("arc"))
        range = {question.number("arc"), Arc{{}, 0, question.point("arc")}.sweep()};
    return trace_circle_clip({question.point("centre"), question.number("radius")}, range,
                             Region(window_of(question)), question.options.keep);
}

constexpr std::string_view slanted_example = "0,1 10,6 --clip '2,0 9,2 5,8'";

} // namespace

std::vector<Description> clip_families() {
    return {
        {.family = Family::line_clip,
         .topics = "clip+line|clipping+line|clip+segment|window+line|window+segment",
         .algorithms = {{"cohen-sutherland", "cohen|sutherland|sutherland cohen",
                         "outcode|outcodes|region code|region codes"},
                        {"midpoint-subdivision", "subdivision|midpoint"},
                        {"liang-barsky", "liang|barsky"},
                        {"cyrus-beck", "cyrus|beck", "", slanted_example},
                        {"crossing-clip", "crossing clipping", "", slanted_example}},
         .givens = with_window(line_givens()),
         .example = "-4,2 -1,7 --window -3,1,2,6",
         .question = "Clip the line (-4,2) to (-1,7) against the window (-3,1), (2,6) by Cohen-Sutherland",
         .answers = {Answers::Form::clipped, add_line_clip_facts, true},
         .cases = line_clip_cases,
         .asks = line_clip_asks,
         .stage = stage_clipped_points,
         .givens_in = clipped_points_in,
         .trace = trace_given_line,
         .work = work_line_clip,
         .finish = check_window_served,
         .interpret = interpret_line},
        {.family = Family::polygon_clip,
         .topics = "clip+polygon|clipping+polygon|clip+triangle|window+polygon",
         .algorithms = {{"sutherland-hodgman", "hodgman|hodgeman|sutherland|hodgman sutherland"},
                        {"weiler-atherton", "weiler|atherton"}},
         .givens = with_window({vertices_given()}, "polygon"),
         .example = "0,0 9,0 9,9 6,9 6,3 3,3 3,9 0,9 --window -1,5,10,12",
         .question = "Sutherland-Hodgman: polygon (10,15), (20,25), (30,20); window (15,15) to (25,22)",
         .answers = {Answers::Form::clipped, add_polygon_clip_facts, true},
         .cases = polygon_clip_cases,
         .asks = polygon_clip_asks,
         .stage = stage_clipped_points,
         .givens_in = clipped_points_in,
         .work = work_polygon_clip,
         .finish = check_window_served,
         .interpret = square_off},
        {.family = Family::point_clip,
         .topics = "clip the point|point+window|clip point",
         .algorithms = {{"point-clip", "point clipping"}},
         .givens = with_window(
             {point_given("points", "the point", {.nouns = "point", .hints = "clip|whether|if|is|does"})}),
         .example = "2,6 --window -3,1,2,6",
         .question = "Clip the point (2,6) against the window (-3,1), (2,6)",
         .answers = {Answers::Form::clipped, add_verdict_facts},
         .cases = point_clip_cases,
         .stage = stage_clipped_points,
         .givens_in = clipped_points_in,
         .trace = trace_given_point,
         .work = work_point_clip},
        {.family = Family::circle_clip,
         .topics = "clip+circle|window+circle|clipping+circle|clip+arc",
         .algorithms = {{"circle-clip", "circle clipping|curve clipping"}},
         .givens = with_window(
             {centre_given(), radius_given([](GivenValue& value) { checked_real_radius(value.numbers[0]); }),
              arc_given()},
             "circle"),
         .example = "0,0 --radius 5 --window -3,-8,8,4",
         .question = "Clip the circle of radius 5 about the origin against the window (-3,-8), (8,4)",
         .answers = {Answers::Form::clipped, add_verdict_facts},
         .cases = circle_clip_cases,
         .stage = [](const Question& question) { return clip_staging_for(circle_of(question), question); },
         .givens_in =
             [](const Study& study, const Shape& shape) {
                 return std::optional(with_window(*circle_in(study, shape), *study.window));
             },
         .trace = trace_given_circle,
         .work = work_circle_clip},
    };
}

} // namespace rasterscope
