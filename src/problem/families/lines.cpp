#include "input/error.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/families.hpp"
#include "problem/families/line_givens.hpp"
#include "problem/families/shared_givens.hpp"
#include "problem/worked/workings.hpp"

namespace rasterscope {
namespace {

Staging stage_line(const Question& question) {
    Staging staging = staging_for(geometry_through(question.points("points")));
    if (question.algorithm->id == "wu-line")
        staging.scene.frame.depth = gray(8);
    return staging;
}

/// Only the DDA is ever set with decimal ends, since it alone works in real numbers throughout.
void finish_line(Question& question, std::vector<std::string>& notes) {
    const std::vector<Vec2> ends = question.points("points");
    if (question.algorithm->id == "dda-line" && !(is_whole(ends[0]) && is_whole(ends[1]))) {
        question.givens["points"] = value_of(to_positions({pixel_at(ends[0]), pixel_at(ends[1])}));
        notes.push_back(fmt::format("A line runs between pixels, so its ends {} and {} are rounded first.",
                                    Show()(ends[0]), Show()(ends[1])));
    }
    check_whole(question.givens["points"]);
}

} // namespace

std::vector<Description> line_families() {
    return {
        {.family = Family::line,
         .topics = "line|segment",
         .algorithms = {{"direct-line", "slope intercept|direct method",
                         "direct|line equation|equation of a line"},
                        {"dda-line", "dda|digital differential|differential analyser|differential analyzer"},
                        {"bresenham-float-line",
                         "bresenham+float|bresenham line+float|bresenham "
                         "line+floating|bresenham+floating|bresenham+real error",
                         "", "", "floating-point Bresenham"},
                        {"bresenham-line", "bresenham|bres|bla|midpoint|mid pt|bresenham midpoint"},
                        {"wu-line", "wu|xiaolin", "antialiased|antialiasing"}},
         .givens = line_givens(),
         .example = "2,3 6,15",
         .question = "Find the pixels between A(20,10) and B(30,18) by Bresenham's method",
         .answers = {Answers::Form::line, add_line_facts, true, true},
         .cases = line_cases,
         .asks = walk_asks,
         .stage = stage_line,
         .givens_in = points_in,
         .work = work_line,
         .finish = finish_line,
         .interpret = interpret_line,
         .beyond = "parabola|hyperbola|thick|thickness|reverse|reversed|backwards"},
        {.family = Family::point,
         .topics = "",
         .algorithms = {{"set-pixel", "put pixel"}},
         .givens = {point_given("points", "the pixel", {}, check_whole)},
         .example = "2,3",
         .question = "Set pixel (2, 3)",
         .cases = pixel_cases,
         .stage = stage_line,
         .givens_in = points_in},
    };
}

} // namespace rasterscope
