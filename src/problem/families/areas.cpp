#include "io/scenes/grid_file.hpp"
#include "io/scenes/links.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/families.hpp"
#include "problem/families/shared_givens.hpp"
#include "problem/worked/workings.hpp"
#include "scene/extent.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

constexpr std::string_view built_in_image = "builtin:spheres";

Scene grid_scene(const Question& question) {
    const std::string& path = question.text("grid");
    if (path == "-" && !question.standard_input)
        fail("--grid: standard input cannot be read here; name a file");
    std::string bytes = path == "-" ? *question.standard_input : read_file(path);
    return at_place(path == "-" ? "standard input" : path, [&] {
        return parse_grid(std::move(bytes),
                          has_boundary(*question.algorithm) ? Boundary::needed : Boundary::not_needed);
    });
}

/// The outline by Bresenham's lines, in a buffer that is one pixel larger all round.
Scene outline_scene(const std::vector<Vec2>& vertices) {
    const Shape outline = make_shape(outline_of(Polygon{vertices}));
    const Rect bounds = grown(extent_of(outline, YAxis::up), 1);
    return {.frame = {bounds.columns.size(), bounds.rows.size(), rgb24, bounds.least()}, .shapes = {outline}};
}

Staging stage_seed(const Question& question) {
    Staging staging{question.has("grid") ? grid_scene(question) : outline_scene(question.points("points"))};
    staging.scene.shapes.push_back(make_shape(Seed{pixel_at(question.point("seed"))}));
    staging.scene.shapes.back().color = grid_fill_color;
    staging.frame_matters = true;
    return staging;
}

std::optional<Givens> seed_in(const Study& study, const Shape& shape) {
    const Scene& scene = study.scene;
    const Polyline* outline = scene.shapes.front().as<Polyline>();
    if (study.place != 1 || outline == nullptr || !scene.windows.empty() || shape.color != grid_fill_color ||
        shape.as<Seed>()->boundary != Seed().boundary)
        return std::nullopt;
    const std::vector<Vec2> vertices = to_positions(outline->points);
    const Scene stated = outline_scene(vertices);
    if (stated.frame != scene.frame || stated.shapes.front() != scene.shapes.front())
        return std::nullopt;
    return Givens{{"points", value_of(vertices)}, {"seed", value_of(to_vec2(shape.as<Seed>()->at))}};
}

Given colour_given(std::string_view name, std::string_view title, std::string_view usual) {
    return with_default({.name = name,
                         .title = title,
                         .form = "#RRGGBB",
                         .kind = Given::Kind::text,
                         .check = [](GivenValue& value) { value.text = to_hex(parse_color(value.text)); },
                         .wording = {.values = {{"black", "#000"},
                                                {"white", "#fff"},
                                                {"red", "#f00"},
                                                {"green", "#0f0"},
                                                {"blue", "#00f"},
                                                {"yellow", "#ff0"},
                                                {"cyan", "#0ff"},
                                                {"magenta", "#f0f"},
                                                {"orange", "#ff8000"},
                                                {"gray|grey", "#808080"}}}},
                        usual);
}

Staging stage_gradient(const Question& question) {
    const std::vector<Vec2> corners = question.points("points");
    Staging staging = staging_for(Gradient{rect_between(pixel_at(corners[0]), pixel_at(corners[1])),
                                           parse_color(question.text("to-color"))});
    staging.scene.shapes.back().color = parse_color(question.text("color"));
    staging.scene.frame.depth = rgb24;
    return staging;
}

std::optional<Givens> gradient_in(const Study& /*study*/, const Shape& shape) {
    const Gradient& gradient = *shape.as<Gradient>();
    if (gradient.placement != Matrix(1))
        return std::nullopt;
    return Givens{{"points", value_of(to_box(gradient.area))},
                  {"color", {.text = to_hex(shape.color)}},
                  {"to-color", {.text = to_hex(gradient.to_color)}}};
}

Staging stage_image(const Question& question) {
    Staging staging = staging_for(Image{pixel_at(question.point("at")), {question.text("image")}});
    Linker("").link(staging.scene.shapes.back());
    staging.scene.frame.depth = rgb24;
    return staging;
}

/// A file's name leads from the scene's folder, and so would not state it.
std::optional<Givens> image_in(const Study& study, const Shape& shape) {
    const Image& image = *shape.as<Image>();
    if (image.file.name != built_in_image || image.placement != Matrix(1) ||
        study.scene.frame.y_axis != YAxis::up)
        return std::nullopt;
    return Givens{{"image", {.text = image.file.name}}, {"at", value_of(to_vec2(image.at))}};
}

} // namespace

std::vector<Description> area_families() {
    return {
        {.family = Family::seed_fill,
         .topics = "seed|seed+fill|seed+polygon",
         .algorithms = {{"boundary-fill", "boundary filling"},
                        {"flood-fill", "flood"},
                        {"span-fill", "span filling|scan line seed|scan line flood|scan line flood fill"}},
         .givens = {vertices_given(check_whole),
                    point_given("seed", "the seed",
                                {.nouns = "seed", .hints = "start|starting|from|at|interior|inside|pixel"},
                                check_whole),
                    {.name = "grid",
                     .title = "the grid",
                     .form = "FILE",
                     .detail = "a text picture to fill in place of an outline: # boundary, . empty, o filled",
                     .kind = Given::Kind::text,
                     .instead_of = "points",
                     .takes_standard_input = true}},
         .example = "4,0 8,4 4,8 0,4 --seed 4,4",
         .question = "Flood fill the boundary (0,0), (6,0), (6,4), (0,4) from the seed (2,2), 4-connected",
         .answers = {Answers::Form::region, add_seed_fill_facts},
         .cases = seed_fill_cases,
         .stage = stage_seed,
         .givens_in = seed_in,
         .work = work_seed_fill,
         .interpret = square_off},
        {.family = Family::gradient,
         .topics = "",
         .algorithms = {{"gradient-fill", "gradient"}},
         .givens = {points_given("the rectangle", {2, 2}, {.hints = "rectangle|corners"}, check_whole),
                    colour_given("color", "the first colour", "#ffffff"),
                    colour_given("to-color", "the last colour", "#000000")},
         .example = "0,0 7,1 --color '#000000' --to-color '#ff8000'",
         .question = "Gradient from black to orange across (0,0) to (7,1)",
         .cases = gradient_cases,
         .stage = stage_gradient,
         .givens_in = gradient_in,
         .work = work_gradient},
        {.family = Family::image,
         .topics = "",
         .algorithms = {{"copy-image", "copy the image|blit"}},
         .givens = {{.name = "image",
                     .title = "the image",
                     .form = "FILE",
                     .kind = Given::Kind::text,
                     .may_name_file = true,
                     .wording = {.values = {{"spheres", built_in_image}}}},
                    anchor_given()},
         .example = built_in_image,
         .question = "Copy the image spheres at (0, 0)",
         .cases = image_cases,
         .stage = stage_image,
         .givens_in = image_in},
    };
}

} // namespace rasterscope
