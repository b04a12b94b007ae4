#include "problem/facts/family_facts.hpp"
#include "problem/families/families.hpp"
#include "problem/families/shared_givens.hpp"
#include "problem/worked/workings.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

Staging stage_polygon(const Question& question) {
    Staging staging = staging_for(Polygon{question.points("points")});
    for (const Subject test : {Subject::even_odd, Subject::winding, Subject::classification})
        if (&polygon_test_for(test) == question.algorithm)
            staging.subject = test;
    if (question.has("point"))
        staging.scene.shapes.back().probe = question.point("point");
    return staging;
}

std::optional<Givens> probed_polygon_in(const Study& study, const Shape& shape) {
    std::optional<Givens> givens = points_in(study, shape);
    givens->emplace("point", value_of(probe_of(shape)));
    return givens;
}

void interpret_fill(Question& question, const Says& says, std::vector<std::string>& notes) {
    square_off(question, says, notes);
    if (question.has("points") && says("triangle|triangles") && question.numbers("points").size() > 6)
        fail("a triangle has 3 vertices, and one is filled at a time; here there are {}",
             question.points("points").size());
    if (const std::optional<double> y = take_number(question, "row"))
        notes.push_back(fmt::format("Every scan line is shown, not only y = {}.", *y));
}

} // namespace

std::vector<Description> polygon_families() {
    return {
        {.family = Family::polygon_fill,
         .topics = "fill+polygon|fill+triangle|filling+polygon|scan convert+polygon",
         .algorithms = {{"ordered-edge-list", "ordered edge|edge list"},
                        {"scanline-fill", "scan line|scan fill|active edge list",
                         "active edge|edge table|aet"},
                        {"edge-flag-fill", "edge flag"},
                        {"edge-fill", "edge filling"},
                        {"fence-fill", "fence filling"}},
         .givens = {vertices_given(), roundabout({.name = "row",
                                                  .title = "the scan line that is asked about",
                                                  .form = "Y",
                                                  .wording = {.parts = {{"y|scan line", 0}}}})},
         .example = "1,1 8,1 8,6 5,3 1,7",
         .question = "Fill the polygon (1,1), (8,1), (8,6), (5,3), (1,7) by the scan-line algorithm",
         .answers = {Answers::Form::area, add_polygon_fill_facts},
         .cases = polygon_fill_cases,
         .stage = stage_polygon,
         .givens_in = points_in,
         .work = work_polygon_fill,
         .interpret = interpret_fill,
         .shared_defaults = {"rule", "sampling"}},
        {.family = Family::inside_test,
         .topics = "inside+polygon|inside+triangle|inside test|point in polygon",
         .algorithms = {{"even-odd-test", "even odd|odd even|parity|ray casting|crossing number"},
                        {"winding-test", "winding|nonzero"}},
         .givens = {vertices_given(),
                    point_given("point", "the point",
                                {.nouns = "point|points", .hints = "whether|if|is|does|test"})},
         .example = "1,1 8,1 8,6 5,3 1,7 --point 2,3",
         .question =
             "Is the point (5,5) inside the polygon (1,1), (8,1), (8,6), (5,3), (1,7)? Use the even-odd rule",
         .cases = inside_test_cases,
         .stage = stage_polygon,
         .givens_in = probed_polygon_in,
         .work = work_inside_test},
        {.family = Family::polygon_class,
         .topics = "convex+concave|classify|convexity|is+convex|is+concave",
         .algorithms = {{"classify-polygon", "polygon classification"}},
         .givens = {vertices_given()},
         .example = "1,1 8,1 8,6 5,3 1,7",
         .question = "Is the polygon (1,1), (8,1), (8,6), (5,3), (1,7) convex or concave?",
         .cases = polygon_class_cases,
         .stage = stage_polygon,
         .givens_in = points_in,
         .work = work_classification},
    };
}

} // namespace rasterscope
