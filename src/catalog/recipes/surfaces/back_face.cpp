#include "surface/back_face.hpp"

#include "catalog/given_makers.hpp"
#include "catalog/recipe.hpp"
#include "fill/scanline_fill.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "raster/path.hpp"

namespace rasterscope {
namespace {

constexpr Phrases gaze_words = "viewing direction|view direction|direction of view|line of sight|looking "
                               "along|looks along|looking in the direction";

std::vector<Given> back_face_givens() {
    Given viewer = direction_given(
        "viewer", "the direction to the viewer",
        "direction to the viewer|direction to the eye|towards the viewer|towards the eye", "v");
    viewer.instead_of = "eye";
    return {space_points_given("points", "the face", {3, limits::traced_sides},
                               {.hints = "face|triangle|polygon|vertices|surface"}),
            space_points_given("eye", "the eye", {1, 1},
                               {.hints = "eye|viewer|camera|viewpoint|view point|observer|from|centre of "
                                         "projection|center of projection|cop"}),
            viewer,
            roundabout(direction_given("gaze", "the viewing direction", gaze_words, "vview")),
            roundabout(direction_given("normal", "the normal", "normal", "n")),
            turn_given("0,0")};
}

/// A triangle at the origin whose (B − A) × (C − A) is that.
Numbers face_with_normal(const Numbers& normal) {
    const auto largest = std::max_element(normal.begin(), normal.end(),
                                          [](double a, double b) { return std::abs(a) < std::abs(b); });
    const std::size_t k = largest - normal.begin();
    const std::size_t i = (k + 1) % 3;
    const std::size_t j = (k + 2) % 3;
    Numbers face(9);
    face[3 + i] = normal[k];
    face[3 + k] = 0 - normal[i];
    face[6 + j] = 1;
    face[6 + k] = normal[k] == 0 ? 0 : 0 - normal[j] / normal[k];
    return face;
}

void interpret_face(Givens& givens, const Says& says, std::vector<std::string>& notes) {
    if (const std::optional<Numbers> normal = take_numbers(givens, "normal")) {
        if (givens.contains("points") || givens.contains("eye"))
            fail("a face that is given by its normal takes only a direction to view it from");
        givens["points"] = {face_with_normal(*normal)};
        notes.emplace_back("A triangle that has that normal stands in for the face.");
    }
    if (!givens.contains("gaze") && !givens.contains("viewer") && !givens.contains("eye") &&
        says(gaze_words) && says("negative z") != says("positive z"))
        givens["gaze"] = {{0, 0, says("negative z") ? -1.0 : 1.0}};
    // Books call both directions V.
    if (const std::optional<Numbers> gaze =
            take_numbers(givens, !givens.contains("gaze") && says(gaze_words) ? "viewer" : "gaze")) {
        if (givens.contains("viewer"))
            fail("the viewing direction is given twice");
        givens["viewer"] = {{0 - (*gaze)[0], 0 - (*gaze)[1], 0 - (*gaze)[2]}};
        notes.emplace_back("The viewing direction is taken to point from the eye into the scene.");
    } else if (givens.contains("viewer") &&
               !says("to the viewer|to the eye|towards the viewer|towards the eye")) {
        notes.emplace_back("V is taken to point from the face to the eye.");
    }
}

FaceTest test_of(const Construction& shape) {
    if (shape.has("eye") == shape.has("viewer"))
        fail("a face needs either the eye or the direction to the viewer");
    return {triples_of(shape.numbers("points")), shape.triple(shape.has("eye") ? "eye" : "viewer"),
            shape.has("viewer")};
}

/// A face that is visible is filled, and one that is hidden is only outlined.
void draw_face(const Construction& shape, Color color, Painter& painter) {
    Polygon face;
    for (const Vec3& vertex : triples_of(shape.numbers("points")))
        face.points.push_back(mapped(Outlook(shape.pair("turn"))(vertex), shape.placement));
    painter.set_color(mix(black, color, 2, 5));
    if (test_of(shape).is_visible())
        scanline_fill(make_edges(face, Sampling::half_open, painter.visible().rows), FillRule::even_odd,
                      painter);
    face.points.push_back(face.points.front());
    draw_path(face.points, Matrix(1), painter);
}

Setting set_face(Lots& lots) {
    std::vector<SpacePoint> face;
    for (const Point corner : draw_polygon(lots, Outline::triangle, 5))
        face.push_back({corner.x, corner.y, lots.between(0, 4)});
    const std::vector<SpacePoint> eye{{lots.between(-4, 8), lots.between(-4, 8), lots.between(-9, 9)}};
    return {fmt::format("{} --eye {}", space_arguments(face), space_arguments(eye)),
            fmt::format("Do the back-face test on the face {} with the eye at {}", space_words(face),
                        space_words(eye))};
}

} // namespace

Recipe back_face_recipe() {
    return {.id = "back-face",
            .title = "Back-face test",
            .summary = "Hides a face whose normal points away from the eye",
            .names = "back face|back faces|back facing|front facing|front face|face "
                     "culling|face+visible+eye|face+visible+viewer|face+visible+camera",
            .words = "culling|cull|detection|removal|normal|hidden|outward|front|anticlockwise|"
                     "counterclockwise|seen|vector|product",
            .beyond = "in clockwise|are clockwise|listed clockwise|given clockwise|left handed",
            .givens = back_face_givens(),
            .example = "0,0,4 12,0,0 0,9,0 --eye 9,9,9 --turn -20,15",
            .question = "Is the face A(0,0,1), B(2,0,1), C(0,3,1) a back face for an eye at (1,1,9)?",
            .interpret = interpret_face,
            .check = [](const Construction& shape) { test_of(shape); },
            .cases = {{"a triangle", set_face}},
            .asks = {{{"x", "y", "z"}, "What is {quantity}?", "N = (B − A) × (C − A), and V = eye − A."},
                     {{"value"},
                      "What is {quantity}?",
                      "Multiply each coordinate of one by that of the other, and add."}},
            .trace =
                [](const Construction& shape, Color /*color*/) {
                    return trace_back_face(triples_of(shape.numbers("points")),
                                           shape.triple(shape.has("eye") ? "eye" : "viewer"),
                                           shape.has("viewer"), Outlook(shape.pair("turn")));
                },
            .draw = draw_face,
            .ideal =
                [](const Construction& shape) {
                    return face_marks(triples_of(shape.numbers("points")), test_of(shape),
                                      Outlook(shape.pair("turn")));
                }};
}

} // namespace rasterscope
