#include "surface/z_buffer.hpp"

#include "catalog/given_makers.hpp"
#include "catalog/recipe.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "input/progress.hpp"
#include "transform/space.hpp"

namespace rasterscope {
namespace {

constexpr int most_depth_bits = 32;
constexpr std::string_view buffer_choices = "colours|depths|both";

constexpr std::string_view nearer_choices = "greater|smaller";

std::vector<Given> z_buffer_givens() {
    Given vertices = space_points_given(
        "points", "the triangles", {3, 3 * limits::z_buffer_triangles},
        {.hints = "triangle|triangles|vertices|polygon|polygons|surface|surfaces|face|faces"});
    vertices.is_plural = vertices.is_of_figures = true;
    vertices.check = [](GivenValue& value) {
        if (value.numbers.size() % 9 != 0)
            fail("three vertices make a triangle, and here there are {}", value.numbers.size() / 3);
    };
    Given bits = number_given(
        "depth-bits", "the depth bits", {.hints = "bits|depth bits", .units = "bit|bits"},
        [](GivenValue& value) { checked_whole(value.numbers[0], 1, most_depth_bits); },
        Knob{1, 16, 1, "exact"});
    bits.detail = "z is stored in so many, and not exactly";
    Given plane = number_given(
        "depth-plane", "the depth plane", {},
        [](GivenValue& value) { checked_whole(value.numbers[0], 0, most_depth_bits - 1); },
        Knob{0, 15, 1, "all"});
    plane.detail = "the picture has only this bit of the depths; 0 is the least significant";
    bits.need = plane.need = Given::Need::optional;
    return {vertices, bits,
            choice_given("show", "the buffer that is shown", buffer_choices,
                         [](GivenValue& value) { check_choice(value, buffer_choices); }),
            plane, choice_given("nearer", "the z that is nearer", nearer_choices, [](GivenValue& value) {
                check_choice(value, nearer_choices);
            })};
}

/// Books differ on which way z points.
void interpret_depths(Givens& givens, const Says& says, std::vector<std::string>& notes) {
    const bool smaller = says(
        "smaller z|smallest z|least z|lower z|smaller depth|smallest depth|minimum depth|smaller values");
    const bool greater =
        says("greater z|greatest z|larger z|largest z|higher z|greater depth|larger depth|larger values");
    const bool is_of_far = says("farther|further|farthest");
    const bool starts_far = says("infinity");
    if (givens.contains("nearer"))
        return;
    if (smaller == greater && (smaller || starts_far))
        fail("it is not clear which z is the nearer; add --nearer smaller or --nearer greater");
    givens["nearer"].text = smaller != greater && smaller != is_of_far ? "smaller" : "greater";
    if (!smaller && !greater)
        notes.emplace_back("The greater z is taken to be the nearer. --nearer smaller turns that round.");
}

Box triangles_box(const Construction& shape) {
    const std::vector<Vec3> vertices = triples_of(shape.numbers("points"));
    return box_around(std::vector<Vec2>(vertices.begin(), vertices.end()));
}

DepthScene depth_scene_of(const Construction& shape) {
    std::vector<Vec3> vertices = triples_of(shape.numbers("points"));
    for (Vec3& vertex : vertices)
        vertex =
            shape.placement == Matrix(1) ? vertex : Vec3(mapped(Vec2(vertex), shape.placement), vertex.z);
    return {vertices, shape.has("depth-bits") ? std::optional<int>(shape.whole("depth-bits")) : std::nullopt,
            shape.text("nearer") == "smaller"};
}

DepthDisplay display_of(const Construction& shape) {
    const std::string& shown = shape.text("show");
    DepthDisplay display{shown != "depths", shown != "colours" || shape.has("depth-plane")};
    if (shape.has("depth-plane"))
        display.plane = shape.whole("depth-plane");
    if (const Coord width = pixels_around(mapped(triangles_box(shape), shape.placement)).columns.size();
        display.colors && display.depths)
        display.shift = width + width / 8;
    return display;
}

void check_plane(const Construction& shape) {
    if (shape.has("depth-plane") && !shape.has("depth-bits"))
        fail("exact depths have no planes; give the depth bits too");
    if (shape.has("depth-plane") && shape.whole("depth-plane") >= shape.whole("depth-bits"))
        fail("{} have no plane {}", count_of(shape.whole("depth-bits"), "depth bit"),
             shape.whole("depth-plane"));
}

void draw_z_buffer(const Construction& shape, Color /*color*/, Painter& painter) {
    const DepthScene scene = depth_scene_of(shape);
    const DepthDisplay display = display_of(shape);
    const auto draw = [&](const DepthDisplay& one) {
        Rect wanted = painter.visible();
        wanted.columns = {wanted.columns.first - one.shift, wanted.columns.last - one.shift};
        z_buffer(
            scene, wanted,
            [&](Point pixel, const DepthScene::Cell& cell) { one.show(scene, pixel, cell, painter); },
            Checkpoints<0x400>());
    };
    if (display.colors)
        draw({});
    if (display.depths)
        draw({false, true, display.plane, display.shift});
}

Marks outlines_of(const Construction& shape) {
    const std::vector<Vec3> vertices = triples_of(shape.numbers("points"));
    Marks marks;
    for (std::size_t i = 0; i < vertices.size(); i += 3)
        append(marks, outline_marks(Corners{vertices[i], vertices[i + 1], vertices[i + 2]}, Role::ideal));
    return marks;
}

/// A level triangle, and one that slopes through it.
Setting set_z_buffer(Lots& lots) {
    const Coord level = lots.between(2, 5);
    const Point corner = lots.point(0, 2);
    const Point other = corner + lots.point(0, 1);
    const Coord z = level - lots.between(1, 2);
    const std::vector<SpacePoint> first{
        {corner.x, corner.y, level}, {corner.x + 4, corner.y, level}, {corner.x, corner.y + 4, level}};
    const std::vector<SpacePoint> second{
        {other.x, other.y, z}, {other.x + 3, other.y, z + 3 * lots.between(1, 2)}, {other.x, other.y + 3, z}};
    return {
        space_arguments(first) + ' ' + space_arguments(second),
        fmt::format("Use a z-buffer on the triangle {} and the triangle {}, where the greater z is nearer",
                    space_words(first), space_words(second))};
}

} // namespace

Recipe z_buffer_recipe() {
    return {.id = "z-buffer",
            .title = "Z-buffer",
            .summary = "Keeps the nearest depth at each pixel, so triangles can come in any order",
            .names = "z buffer|depth buffer|z buffering|depth buffering|z fighting",
            .words = "hidden|removal|depth|depths|nearest|nearer|closer|initialised|initialized|detection",
            .givens = z_buffer_givens(),
            .example = "0,0,0 10,0,9 0,8,0 0,1,7 10,1,-2 5,9,3",
            .question = "Apply the z-buffer algorithm to the triangles (0,0,1), (8,0,1), (0,8,1) and "
                        "(2,1,5), (9,2,5), (3,7,5)",
            .interpret = interpret_depths,
            .check = check_plane,
            .cases = {{"one through the other", set_z_buffer}},
            .asks = {{{"z"},
                      "What is z at ({x}, {y}) in triangle {triangle}?",
                      "Put x and y into the equation of its plane."},
                     {{"action"},
                      "Is it written there, or is the pixel kept?",
                      "The nearer z is written, and a tie keeps the pixel."}},
            .trace = [](const Construction& shape,
                        Color /*color*/) { return trace_z_buffer(depth_scene_of(shape), display_of(shape)); },
            .draw = draw_z_buffer,
            .ideal = outlines_of,
            .reach =
                [](const Construction& shape) {
                    Box box = triangles_box(shape);
                    box.x_max += static_cast<double>(display_of({shape.recipe, shape.givens}).shift);
                    return box;
                },
            .is_area = true,
            .has_own_colors = true};
}

} // namespace rasterscope
