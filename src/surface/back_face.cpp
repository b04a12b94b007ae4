#include "surface/back_face.hpp"

#include "geometry/fractions.hpp"
#include "input/error.hpp"
#include "trace/calculation.hpp"
#include "trace/terms.hpp"

namespace rasterscope {
namespace {

ExactVector from_to(const Vec3& a, const Vec3& b) {
    return {typed_number(b.x) - typed_number(a.x), typed_number(b.y) - typed_number(a.y),
            typed_number(b.z) - typed_number(a.z)};
}

bool is_zero(const ExactVector& v) {
    return v[0] == 0 && v[1] == 0 && v[2] == 0;
}

ExactVector cross(const ExactVector& u, const ExactVector& v) {
    return {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
}

Rational dot(const ExactVector& u, const ExactVector& v) {
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
}

Row row_of(const ExactVector& vector) {
    return {vector.begin(), vector.end()};
}

Vec3 rough(const ExactVector& vector) {
    return {static_cast<double>(vector[0]), static_cast<double>(vector[1]), static_cast<double>(vector[2])};
}

/// From the first vertex, and about as long as the face is wide.
Marks arrow(const std::vector<Vec3>& vertices, const ExactVector& way, const Outlook& outlook, Role role,
            const std::string& label) {
    if (is_zero(way))
        return {};
    const double length =
        std::max(glm::distance(vertices[0], vertices[1]), glm::distance(vertices[0], vertices[2]));
    const Vec2 tip = outlook(vertices[0] + glm::normalize(rough(way)) * length * 0.8);
    return {stroke_mark(outlook(vertices[0]), tip, role), dot_mark(tip, role, label)};
}

std::string verdict_of(const FaceTest& test) {
    return is_zero(test.normal) ? "the face has no area, and cannot be seen"
           : test.is_visible()  ? "the face is turned towards the eye, and is visible"
           : test.facing == 0   ? "the face is seen edge on, and is not drawn"
                                : "the face is turned away, and is hidden";
}

} // namespace

FaceTest::FaceTest(const std::vector<Vec3>& vertices, const Vec3& viewer, bool far)
    : first_side(from_to(vertices[0], vertices[1])), second_side(from_to(vertices[0], vertices[2])),
      normal(cross(first_side, second_side)), view(from_to(far ? Vec3() : vertices[0], viewer)),
      facing(dot(normal, view)) {
    ExactVector line = !is_zero(first_side) ? first_side : second_side;
    for (const Vec3& vertex : std::span(vertices).subspan(3)) {
        const ExactVector side = from_to(vertices[0], vertex);
        if (is_zero(normal) && !is_zero(cross(line, side)))
            fail("the first three vertices lie on one line, and so give no normal; start at another vertex");
        line = !is_zero(line) ? line : side;
        is_flat = is_flat && dot(normal, side) == 0;
    }
    Rational area = 0; // along the normal, by a fan of triangles
    for (std::size_t i = 2; i < vertices.size(); ++i)
        area = area +
               dot(normal, cross(from_to(vertices[0], vertices[i - 1]), from_to(vertices[0], vertices[i])));
    is_reflex = area < 0;
}

Marks face_marks(const std::vector<Vec3>& vertices, const FaceTest& test, const Outlook& outlook) {
    std::vector<Vec2> outline(vertices.size());
    std::transform(vertices.begin(), vertices.end(), outline.begin(), outlook);
    Marks marks = outline_marks(outline, Role::ideal);
    for (std::size_t i = 0; i < 3; ++i)
        marks.push_back(dot_mark(outline[i], Role::ideal, {"ABC"[i]}));
    append(marks, arrow(vertices, test.normal, outlook, Role::chosen, "N"));
    append(marks, arrow(vertices, test.view, outlook, Role::guide, "to the eye"));
    return marks;
}

Trace trace_back_face(const std::vector<Vec3>& vertices, const Vec3& viewer, bool far,
                      const Outlook& outlook) {
    const FaceTest test(vertices, viewer, far);
    const auto difference = [&](const std::string& name, const Vec3& to, const ExactVector& value, int line,
                                std::string_view meaning) {
        const ExactVector head = from_to({}, to);
        const ExactVector tail = from_to({}, vertices[0]);
        return Quantity{name,
                        row_of(value),
                        line,
                        fmt::format("{} = {} {}.", name, in_brackets(row_of(value)), meaning),
                        fmt::format("{} = ({}, {}, {}) = {}", name, minus(head[0], tail[0]),
                                    minus(head[1], tail[1]), minus(head[2], tail[2]),
                                    in_brackets(row_of(value))),
                        line == 1 ? Marks{stroke_mark(outlook(vertices[0]), outlook(to), Role::current)}
                                  : arrow(vertices, value, outlook, Role::current, "")};
    };
    const auto minor = [&](std::size_t axis) {
        const std::size_t i = (axis + 1) % 3;
        const std::size_t j = (axis + 2) % 3;
        return fmt::format("{}·{} − {}·{}", term(test.first_side.at(i)), term(test.second_side.at(j)),
                           term(test.first_side.at(j)), term(test.second_side.at(i)));
    };
    const Row normal = row_of(test.normal);
    const Row view = row_of(test.view);
    Trace trace = trace_calculation(
        {difference("B − A", vertices[1], test.first_side, 1, "is the first side"),
         difference("C − A", vertices[2], test.second_side, 1, "leads to the third vertex"),
         {"N", normal, 2,
          fmt::format("Their cross product, N = {}, points {}.", in_brackets(normal),
                      test.is_reflex ? "into the solid" : "out of the face"),
          fmt::format("N = ({}, {}, {}) = {}", minor(0), minor(1), minor(2), in_brackets(normal)),
          arrow(vertices, test.normal, outlook, Role::current, "")},
         far ? Quantity{"V", view, 3,
                        fmt::format("V = {} points at the eye from anywhere.", in_brackets(view))}
             : difference("V", viewer, test.view, 3, "runs from A to the eye"),
         {"N·V",
          {test.facing},
          4,
          fmt::format("N·V = {}, so {}.", Show()(test.facing), verdict_of(test)),
          fmt::format("N·V = {} = {}", sum_of_products(normal, view), Show()(test.facing))}},
        {"take the sides B − A and C − A", "N = (B − A) × (C − A)", "V = eye − A",
         "the face is visible if N·V > 0"},
        fmt::format("A, B and C are the first three vertices, anticlockwise from outside{}{}",
                    test.is_reflex ? "; the face bends inwards at B, which turns N and the verdict round, so "
                                     "start at another vertex"
                                   : "",
                    test.is_flat ? "" : "; the others are not all in their plane"));
    trace.ideal = face_marks(vertices, test, outlook);
    trace.results = {{"normal", normal}};
    trace.report("visible", test.is_visible());
    return trace;
}

} // namespace rasterscope
