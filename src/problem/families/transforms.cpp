#include "catalog/catalog.hpp"
#include "catalog/chain_recipe.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/families.hpp"
#include "problem/families/shared_givens.hpp"
#include "problem/worked/workings.hpp"
#include "scene/placement.hpp"
#include "transform/transform_teaching.hpp"
#include <numeric>

namespace rasterscope {
namespace {

Given figure_given() {
    return points_given("the figure", {1, limits::vertices},
                        {.hints = "point|points|line|segment|polygon|triangle|square|rectangle|quadrilateral|"
                                  "figure|object|shape|vertices|map"});
}

/// The parts of a given that has a number for each of `axes` axes. `letters` are those of sx or tx.
std::vector<GivenPart> axis_parts(std::string_view letters, Coord axes) {
    std::vector<GivenPart> parts{{"horizontally", 0}, {"vertically", 1}};
    parts.reserve(parts.size() + axes);
    for (int axis = 0; axis < axes; ++axis)
        parts.push_back({join(letters, "",
                              [&](char letter) {
                                  return std::string{letter, "xyz"[axis], '|'};
                              }) +
                             "xyz"[axis],
                         axis});

    return parts;
}

Given scale_given(Coord axes, Check check) {
    return with_default({.name = "scale",
                         .title = "the scale",
                         .form = axes == 2 ? "S|SX,SY" : "S|SX,SY,SZ",
                         .count = {1, axes},
                         .check = check,
                         .wording = {.hints = "factor|factors|s",
                                     .verbs = "scale|magnify|enlarge|shrink|shrunk|reduce|compress",
                                     .units = "times|its size|its original size",
                                     .parts = axis_parts("s", axes)}},
                        "1");
}

Given translation_given(Coord axes) {
    std::vector<GivenPart> parts = axis_parts("td", axes);
    append(
        parts,
        {{"right", 0}, {"left", 0, 1, -1}, {"up|upward|upwards", 1}, {"down|downward|downwards", 1, 1, -1}});
    return with_default(
        {.name = "translate",
         .title = "the translation",
         .form = axes == 2 ? "X,Y" : "X,Y,Z",
         .count = {axes, axes},
         .wording = {.hints = "vector|t", .verbs = "translate|translation|move|shift", .parts = parts}},
        axes == 2 ? "0,0" : "0,0,0");
}

Given rotation_given(Coord angles) {
    return with_default(
        {.name = "rotate",
         .title = "the angle",
         .form = angles == 1 ? "DEGREES" : "X,Y,Z",
         .count = {angles, angles},
         .wording = {.hints = "angle|angles|theta|θ|anticlockwise|counterclockwise|ccw",
                     .verbs = "rotate|rotation|revolve|turn",
                     .units = "°|deg|degree|degrees",
                     .parts = angles == 1 ? std::vector<GivenPart>() : axis_parts("r", angles),
                     .negations = "clockwise|cw"}},
        angles == 1 ? "0" : "0,0,0");
}

Transform transform_of(const Question& question) {
    return {question.point("translate"), question.point("scale"), question.number("rotate"),
            question.point("pivot")};
}

/// One that has steps is a Construction. Any other is the transform of an ordinary shape.
Staging stage_transform(const Question& question) {
    if (question.has("do"))
        return stage_construction(question);
    Staging staging = staging_for(geometry_through(question.points("points")), Subject::transform);
    staging.scene.shapes.back().transform = transform_of(question);
    return with_outline(staging);
}

std::optional<Givens> transform_in(const Study& study, const Shape& shape) {
    if (const auto* chain = shape.as<Construction>())
        return chain->givens;
    std::optional<Givens> givens = points_in(study, shape);
    if (givens)
        givens->insert({{"translate", value_of(shape.transform.translate)},
                        {"scale", value_of(shape.transform.scale)},
                        {"rotate", {{shape.transform.rotate}}},
                        {"pivot", value_of(pivot_of(shape, study.scene.frame.y_axis))}});
    return givens;
}

Trace trace_given_transform(const Question& question) {
    if (question.has("do"))
        return staging_of(question).study().trace();
    return trace_transform(skeleton_through(question.points("points"), true), transform_of(question),
                           question.point("pivot"));
}

/// With steps or with rows, the other flags become the first steps.
void finish_transform(Question& question, std::vector<std::string>& notes) {
    if (!question.has("do") && question.text("vectors") == "column")
        return;
    const Transform transform = transform_of(question);
    const std::string about = " about " + point_text({*transform.pivot, 0}, 2) + ';';
    std::string steps;
    if (transform.scale != Vec2(1))
        steps += "scale " + point_text({transform.scale, 1}, 2) + about;
    if (transform.rotate != 0)
        steps += "rotate " + number_text(transform.rotate) + about;
    if (steps.empty() && *transform.pivot != Vec2())
        fail("--pivot is that of --scale and --rotate; a step has its own, as in \"rotate 45 about 2,1\"");
    if (transform.translate != Vec2() || (steps.empty() && !question.has("do")))
        steps += "translate " + point_text({transform.translate, 0}, 2) + ';';
    if (!steps.empty() && question.has("do"))
        notes.emplace_back("--scale, --rotate and --translate act first, and then the steps.");
    question.givens["do"].text = chain_text(parse_chain(steps + question.givens["do"].text, 2));
    for (const Given* given : flags_of(*question.algorithm))
        if (question.algorithm->recipe->given_named(given->name) == nullptr)
            settle(*given, question.givens[given->name] = parse_value(*given, given->usual));
    check_construction(*stage_construction(question).scene.shapes.back().as<Construction>());
}

std::vector<Given> transform_givens() {
    std::vector<Given> givens{
        figure_given(),
        scale_given(2,
                    [](GivenValue& value) {
                        checked_scale({value.numbers[0], value.numbers[1]});
                    }),
        rotation_given(1), translation_given(2),
        with_default(
            point_given("pivot", "the pivot",
                        {.nouns = "pivot|about|around|keeping|fixed point|with respect to|wrt|relative to",
                         .parts = {{"xr|xf|xp", 0}, {"yr|yf|yp", 1}}}),
            "0,0")};
    append(givens, chain_givens(2));
    for (Given& given : givens) {
        given.takes_fractions = true;
        if (given.is_chain)
            given.need = Given::Need::optional;
    }
    return givens;
}

/// "Scale down by 2" and "scale down by 1/2" both halve.
void interpret_reduction(Question& question, const Says& says, std::vector<std::string>& notes) {
    const bool reduces = says("shrink|shrunk|compress|reduce|smaller|scale down|scaled "
                              "down|scaling down|downscale");
    if (!reduces || !question.has("scale"))
        return;
    Numbers& factors = question.givens["scale"].numbers;
    const auto enlarges = [](double factor) { return factor >= 1; };
    if (std::all_of(factors.begin(), factors.end(), enlarges))
        for (double& factor : factors)
            factor = 1 / factor;
    notes.push_back(
        fmt::format("The reduction is taken as a scale of {}.",
                    join(factors, ", ", [](double factor) { return fmt::format("{:.4g}", factor); })));
}

void interpret_transform(Question& question, const Says& says, std::vector<std::string>& notes) {
    interpret_reduction(question, says, notes);
    if (!question.has("pivot") && question.has("points") &&
        says("its centre|its center|its own centre|its own center|its midpoint|centroid")) {
        const std::vector<Vec2> points = question.points("points");
        const Vec2 mean =
            std::accumulate(points.begin(), points.end(), Vec2()) / static_cast<double>(points.size());
        question.givens["pivot"] = value_of(Vec2(tidied(mean.x), tidied(mean.y)));
        notes.emplace_back("The figure's centre is taken as the mean of its points.");
    }
    if (question.has("scale") && question.has("rotate") && question.has("pivot"))
        notes.push_back(
            fmt::format("The scaling and the rotation are both about {}.", Show()(question.point("pivot"))));
}

/// A viewport keeps the order of its corners, since one that is given the other way round mirrors.
Given viewport_given() {
    Given viewport = rectangle_given("viewport", "the viewport", 'v', "viewport|screen");
    viewport.check = nullptr;
    return viewport;
}

/// A question may ask for the mapping alone.
void interpret_viewport(Question& question, const Says& /*says*/, std::vector<std::string>& notes) {
    if (question.has("points") || !question.has("window"))
        return;
    question.givens["points"] = value_of(corners_of(question.box("window")).points);
    notes.emplace_back("No figure is given, so the window's own corners are mapped.");
}

Staging stage_viewport(const Question& question) {
    Staging staging = staging_for(geometry_through(question.points("points")), Subject::viewport);
    staging.scene.windows = {
        {.shape = question.box("window"),
         .mapping = ViewMapping::onto(question.box("viewport"), question.options.clipping)}};
    return staging;
}

std::optional<Givens> viewport_in(const Study& study, const Shape& shape) {
    std::optional<Givens> givens = points_in(study, shape);
    if (!givens || !shape.transform.is_identity())
        return std::nullopt;
    givens->emplace("viewport", value_of(study.window->mapping->images()));
    return with_window(*givens, *study.window);
}

Trace trace_given_viewport(const Question& question) {
    const Skeleton skeleton = skeleton_through(question.points("points"), true);
    std::vector<Segment> lines;
    for (const auto& [from, to] : skeleton.edges)
        lines.push_back({skeleton.points[from], skeleton.points[to]});
    if (lines.empty())
        lines.push_back({skeleton.points.front(), skeleton.points.front()});
    return trace_window_viewport(lines, question.box("window"), question.box("viewport"),
                                 question.options.clipping);
}

std::vector<Given> wireframe_givens() {
    Given solid{.name = "solid",
                .title = "the solid",
                .form = "cube|tetrahedron|octahedron|pyramid|house",
                .kind = Given::Kind::text,
                .check = [](GivenValue& value) {
                    value.text = solid_names()[index_of_name("solid", value.text, solid_names())];
                }};
    for (const std::string_view name : solid_names())
        solid.wording.values.emplace_back(name, name);
    return {solid,
            anchor_given(),
            with_default(
                {.name = "size",
                 .title = "the size",
                 .form = "N",
                 .check = [](GivenValue& value) { checked_size(value.numbers[0]); },
                 .wording = {.nouns = "size",
                             .parts = {{"side|edge", 0, 1, 0.5,
                                        "A solid runs from −size to size, so its size is half its side."}}}},
                "1"),
            scale_given(3, nullptr),
            rotation_given(3),
            translation_given(3),
            {.name = "distance",
             .title = "the distance",
             .form = "D",
             .detail = "of an eye on the z axis, for perspective",
             .need = Given::Need::optional,
             .check = [](GivenValue& value) { checked_distance(value.numbers[0]); },
             .wording = {.nouns = "distance|perspective|eye", .parts = {{"d", 0}}}}};
}

void interpret_wireframe(Question& question, const Says& says, std::vector<std::string>& notes) {
    interpret_reduction(question, says, notes);
    if (says("of size|with size"))
        notes.emplace_back("A solid runs from −size to size, so its side is twice its size.");
}

Staging stage_wireframe(const Question& question) {
    const auto triple = [&](std::string_view name) {
        return Vec3(question.point(name), question.numbers(name)[2]);
    };
    const bool has_eye = question.has("distance");
    return staging_for(
        Wireframe{.center = pixel_at(question.point("at")),
                  .size = question.number("size"),
                  .solid = static_cast<Solid>(index_of_name("solid", question.text("solid"), solid_names())),
                  .scale = triple("scale"),
                  .rotate = triple("rotate"),
                  .translate = triple("translate"),
                  .projection = has_eye ? Projection::perspective : Projection::orthographic,
                  .distance = has_eye ? question.number("distance") : Wireframe().distance},
        Subject::transform);
}

std::optional<Givens> wireframe_in(const Study& /*study*/, const Shape& shape) {
    const Wireframe& wireframe = *shape.as<Wireframe>();
    const auto triple = [](Vec3 v) { return GivenValue{{v.x, v.y, v.z}}; };
    Givens givens{{"solid", {.text = std::string(solid_names()[static_cast<std::size_t>(wireframe.solid)])}},
                  {"at", value_of(to_vec2(wireframe.center))},
                  {"size", {{wireframe.size}}},
                  {"scale", triple(wireframe.scale)},
                  {"rotate", triple(wireframe.rotate)},
                  {"translate", triple(wireframe.translate)}};
    if (wireframe.projection == Projection::perspective)
        givens["distance"] = {{wireframe.distance}};
    return givens;
}

constexpr Phrases other_transforms =
    "the axes|coordinate axes|flip|reflect|reflection|mirror|shear|"
    "radian|radians|inverse|negative|minus|opposite direction|reverse|back|backwards|undo|oblique|"
    "cavalier|cabinet|isometric|skew|separately|independently|individually|repeat|find the "
    "original|determine the original|was the original|were the original|is the original";

} // namespace

std::vector<Description> transform_families() {
    return {
        {.family = Family::transform,
         .topics = "rotate|rotation|revolve|shrink|translate|translation|scale|magnify|"
                   "enlarge|move|shift|transform|transformation|reflect|reflection|shear",
         .algorithms = {{"transform", ""}},
         .givens = transform_givens(),
         .example = "1,1 5,1 3,4 --scale 2 --rotate 90 --pivot 1,1",
         .question = "Rotate the triangle A(1,1), B(5,1), C(3,4) by 90° about A",
         .answers = {Answers::Form::values, add_trace_facts},
         .cases =
             [] {
                 ExamCases cases = transform_cases();
                 append(cases, cases_of(*algorithm_named("transform").recipe));
                 return cases;
             },
         .stage = stage_transform,
         .givens_in = transform_in,
         .trace = trace_given_transform,
         .work = work_from_trace,
         .finish = finish_transform,
         .interpret = interpret_transform,
         .sequence = {"scale", "rotate", "translate"},
         .beyond = other_transforms},
        {.family = Family::viewport,
         .topics = "xvmin|vxmin|viewport|viewport+window|viewport+point|viewport+line|viewport+map",
         .algorithms = {{"window-viewport",
                         "window to viewport|viewing transformation|normalization transformation"}},
         .givens = {[] {
                        Given figure = figure_given();
                        figure.wording.nouns = "point|line|segment|polygon|triangle";
                        append(figure.wording.parts, {{"xw", 0}, {"yw", 1}});
                        return figure;
                    }(),
                    rectangle_given("window", "the window", 'w', "window"), viewport_given()},
         .example = "0,2 9,5 --window 2,1,8,7 --viewport 12,0,24,9",
         .question =
             "Map the point (30,80) from the window (20,40), (80,80) to the viewport (30,40), (60,60)",
         .cases = viewport_cases,
         .stage = stage_viewport,
         .givens_in = viewport_in,
         .trace = trace_given_viewport,
         .work = work_viewport,
         .interpret = interpret_viewport,
         .beyond = "inverse|back to|viewport to window|from viewport|from the viewport"},
        {.family = Family::wireframe,
         .topics = "",
         .algorithms = {{"wireframe", "wireframe|cube|tetrahedron|octahedron|pyramid|house"}},
         .givens = wireframe_givens(),
         .example = "cube --size 10 --rotate 20,30,0",
         .question = "Rotate a cube of size 10 by 20° about x and 30° about y",
         .answers = {Answers::Form::values, add_trace_facts},
         .cases = wireframe_cases,
         .stage = stage_wireframe,
         .givens_in = wireframe_in,
         .work = work_from_trace,
         .interpret = interpret_wireframe,
         .sequence = {"scale", "rotate", "translate"},
         .beyond = other_transforms},
    };
}

} // namespace rasterscope
