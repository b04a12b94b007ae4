#include "catalog/chain_recipe.hpp"

#include "raster/path.hpp"
#include "transform/transform_teaching.hpp"

namespace rasterscope {
namespace {

constexpr std::string_view vector_choices = "column|row";

Passage chain_passage(const Construction& shape) {
    const bool is_solid = shape.has("turn");
    std::vector<Vec3> points = is_solid ? triples_of(shape.numbers("points")) : std::vector<Vec3>();
    const Skeleton flat =
        skeleton_through(is_solid ? std::vector<Vec2>() : points_of(shape.numbers("points")), true);
    for (const Vec2 point : flat.points)
        points.emplace_back(point, 0);
    Passage passage = passage_of(points, is_solid ? edges_among(points) : flat.edges,
                                 parse_chain(shape.text("do"), is_solid ? 3 : 2),
                                 is_solid ? std::optional(Outlook(shape.pair("turn"))) : std::nullopt);
    passage.by_rows = shape.text("vectors") == "row";
    return passage;
}

/// The figure as it was given, and the axes if it is turned.
Marks given_marks(const Construction& shape, const Passage& passage) {
    constexpr std::size_t most_names = 30;
    std::vector<Vec4> points;
    double furthest = 1;
    for (const Vec3& point : passage.points) {
        points.emplace_back(point, 1);
        furthest = std::max(furthest, glm::length(point));
    }
    const Seen seen = passage.see(points, 0);
    Marks marks = seen.marks(Role::ideal);
    for (std::size_t i = 0; i < points.size() && points.size() <= most_names; ++i)
        marks.push_back(dot_mark(*seen.dots[i], Role::ideal, fmt::format("P{}", i + 1)));
    if (shape.has("turn"))
        append(marks, Outlook(shape.pair("turn")).axes(furthest));
    return marks;
}

/// The image in the shape's colour, over the given figure in a dim one.
void draw_chain(const Construction& shape, Color color, Painter& painter) {
    const std::vector<ChainStage> stages = stages_of(chain_passage(shape));
    for (const ChainStage* stage : {&stages.front(), &stages.back()}) {
        painter.set_color(stage == &stages.back() ? color : mix(black, color, 1, 3));
        for (const std::optional<Vec2>& dot : stage->seen.dots)
            draw_path(std::array{*dot}, shape.placement, painter);
        for (const Segment& edge : stage->seen.edges)
            draw_path(std::array{edge.from, edge.to}, shape.placement, painter);
    }
}

Trace trace_chain(const Construction& shape, Color /*color*/) {
    const Passage passage = chain_passage(shape);
    Trace trace = trace_stages(passage, stages_of(passage));
    trace.ideal = given_marks(shape, passage);
    for (const ChainStep& step : passage.chain)
        append(trace.outcome, anchor_marks(passage, step, to_box(trace.reach)));
    return trace;
}

} // namespace

std::vector<Given> chain_givens(int dimensions) {
    const Check in_plane = [](GivenValue& value) { value.text = chain_text(parse_chain(value.text, 2)); };
    const Check in_space = [](GivenValue& value) { value.text = chain_text(parse_chain(value.text, 3)); };
    Given vectors = choice_given("vectors", "the form of a point", vector_choices,
                                 [](GivenValue& value) { check_choice(value, vector_choices); });
    vectors.detail = "rows take the transposed matrices, in the other order";
    vectors.wording.values = {{"column vector|column vectors", "column"}, {"row vector|row vectors", "row"}};
    return {{.name = "do",
             .title = "the steps",
             .form = "\"STEP; STEP...\"",
             .detail = "each is translate, scale, rotate, reflect, shear or project, and they act in order",
             .kind = Given::Kind::text,
             .is_plural = true,
             .check = dimensions == 2 ? in_plane : in_space,
             .is_chain = true},
            vectors};
}

Recipe chain_recipe(Recipe recipe) {
    recipe.trace = trace_chain;
    recipe.draw = draw_chain;
    recipe.ideal = [](const Construction& shape) { return given_marks(shape, chain_passage(shape)); };
    recipe.reach = [](const Construction& shape) {
        const Passage passage = chain_passage(shape);
        const Box reach = reach_of(passage, stages_of(passage));
        return shape.has("turn") ? hull(reach, Box()) : reach;
    };
    return recipe;
}

} // namespace rasterscope
